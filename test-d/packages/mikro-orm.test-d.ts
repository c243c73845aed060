import type { BaseEntity, Collection, EntityDTO, EntityManager, Loaded, Opt, Ref } from '@mikro-orm/core';
import { expectTypeOf } from 'expect-type';
import type { GetView, Model } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';
import type { Clean, Leaking, Verdict } from './verdict.js';

declare class Author {
  id: number;
  name: string;
  hash: string;
  joined: Date & Opt;
  books: Collection<Book>;
}
declare class Book {
  id: number;
  title: string;
  author: Ref<Author>;
}
declare class Tag {
  id: number;
  label: string;
  parent?: Ref<Tag>;
  children: Collection<Tag>;
}
declare class Shelf {
  id: number;
  readers: Collection<Author, Shelf>;
}
type Models = Model<Author, { hash: 'hidden' }>;
declare const em: EntityManager;

// A reference holds a slightly different type of author, so the cycle closes one round later.
expectTypeOf<Verdict<Author, Models>>().toEqualTypeOf<Leaking<'hash' | 'books.author.hash'>>();
expectTypeOf<Verdict<Book, Models>>().toEqualTypeOf<Leaking<'author.hash'>>();
expectTypeOf<Verdict<Shelf, Models>>().toEqualTypeOf<Leaking<'readers.hash' | 'readers.books.author.hash'>>();
expectTypeOf<Verdict<Tag, Models>>().toEqualTypeOf<Clean>();

const populated = em.find(Book, {}, { populate: ['author'] });
expectTypeOf<Verdict<typeof populated, Models>>().toEqualTypeOf<Leaking<'author.hash' | 'author.books.author.hash'>>();
const tags = em.find(Tag, {}, { populate: ['parent', 'children'] });
expectTypeOf<Verdict<typeof tags, Models>>().toEqualTypeOf<Clean>();
const named = em.findOne(Author, 1, { fields: ['name'] });
expectTypeOf<Verdict<typeof named, Models>>().toEqualTypeOf<Clean>();

// Serialised, a relation that was not loaded is an id.
expectTypeOf<Verdict<EntityDTO<Book>, Models>>().toEqualTypeOf<Clean>();
expectTypeOf<Verdict<EntityDTO<Loaded<Book, 'author'>>, Models>>().toEqualTypeOf<Leaking<'author.hash'>>();

// A sealed view sees into a collection.
expectTypeOf<Assignable<Shelf, GetView<Shelf, { models: Models; seal: true }>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<Tag, GetView<Tag, { models: Models; seal: true }>>>().toEqualTypeOf<true>();

// The methods that an entity inherits are not followed.
declare class Note extends BaseEntity {
  id: number;
  tags: Collection<Tag>;
}
declare class Signed extends BaseEntity {
  by: Ref<Author>;
}
expectTypeOf<Verdict<Note[], Models>>().toEqualTypeOf<Clean>();
expectTypeOf<Verdict<Loaded<Note, 'tags'>, Models>>().toEqualTypeOf<Clean>();
expectTypeOf<Verdict<Signed, Models>>().toEqualTypeOf<Leaking<'by.hash'>>();
