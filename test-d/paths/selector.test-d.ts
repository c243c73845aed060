import { expectTypeOf } from 'expect-type';
import type { Select, Selector, SelectorObject } from '../../src/index.js';
import { some } from '../fixtures.js';

interface User {
  id: number;
  born: Date;
  extra: unknown;
  posts: Post[];
  byTag: Record<string, Post>;
}
interface Post {
  title: string;
  author: User;
}
interface Table<Row> {
  find<const Given extends Selector<Row, Given> = true>(query?: { select?: Given }): Select<Row, Given>;
}
const users = some<Table<User>>();

// A caller needs no annotation.
expectTypeOf(users.find()).toEqualTypeOf<User>();
expectTypeOf(users.find({ select: { id: some<boolean>(), posts: { title: true } } })).toEqualTypeOf<{
  id?: number;
  posts: { title: string }[];
}>();
expectTypeOf(users.find({ select: { posts: some<boolean>() && { title: true } } })).toEqualTypeOf<{
  posts?: { title: string }[];
}>();
const kept = { id: true, posts: { author: { id: true } } } satisfies Selector<User>;
expectTypeOf(users.find({ select: kept })).toEqualTypeOf<{ id: number; posts: { author: { id: number } }[] }>();
expectTypeOf<keyof SelectorObject<Post | { id: 1 }>>().toEqualTypeOf<'title' | 'author' | 'id'>();

// @ts-expect-error a misspelt key beside a right one
users.find({ select: { id: true, bron: true } });
// @ts-expect-error further in
users.find({ select: { posts: { title: true, autor: true } } });
// @ts-expect-error below a record
users.find({ select: { byTag: { news: { title: true, titel: true } } } });
// @ts-expect-error in one member of a union
users.find({ select: some<{ id: true } | { id: true; bron: true }>() });
// @ts-expect-error a key that is left out must exist too
users.find({ select: { id: true, bron: false } });
// @ts-expect-error a leaf has no fields
users.find({ select: { born: { getTime: true } } });
// @ts-expect-error nor has a primitive
users.find({ select: { id: {} } });
// @ts-expect-error nothing is known of it
users.find({ select: { extra: { id: true } } });
// @ts-expect-error no boolean and no object
users.find({ select: { id: 1 } });
// @ts-expect-error text is no object either
users.find({ select: { posts: 'title' } });
// @ts-expect-error a list of names is no select object
users.find({ select: { posts: ['title'] } });
// @ts-expect-error nothing would be selected
users.find({ select: false });
// @ts-expect-error `satisfies` checks the keys too
export const misspelt = { posts: { title: true, autor: true } } satisfies Selector<User>;

// Generic code passes a selector on, and writes one by the constraint.
export const first = <Row, const Given extends Selector<Row, Given>>(
  table: Table<Row>,
  select: Given,
): Select<Row, Given> => table.find({ select });
export const idOf = <Row extends { id: number }>(table: Table<Row>): number => table.find({ select: { id: true } }).id;
export const nameOf = <Row extends { id: number }>(table: Table<Row>) =>
  // @ts-expect-error the constraint has no such field
  table.find({ select: { id: true, name: true } });
export const whole = <Row>(table: Table<Row>): Row => table.find();
