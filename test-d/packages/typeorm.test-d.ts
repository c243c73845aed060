import { expectTypeOf } from 'expect-type';
import { BaseEntity, type Relation, type Repository } from 'typeorm';
import type { GetView, Model, Redacted } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';
import type { Clean, Leaking, Verdict } from './verdict.js';

declare class Member extends BaseEntity {
  id: number;
  name: string;
  password: string;
  photos: Relation<Photo[]>;
  check(password: string): boolean;
}
declare class Photo extends BaseEntity {
  id: number;
  url: string;
  owner: Promise<Member>;
}
declare class Album extends BaseEntity {
  id: number;
  parent: Album | null;
}
type Models = Model<Member, { password: 'writeOnly' }>;
declare const members: Repository<Member>;
declare const member: Member;

// An entity leaks through its own fields and through a lazy relation.
const counted = members.findAndCount();
expectTypeOf<Verdict<typeof counted, Models>>().toEqualTypeOf<Leaking<'password'>>();
expectTypeOf<Verdict<Photo, Models>>().toEqualTypeOf<Leaking<'owner.password'>>();
expectTypeOf<Verdict<Album, Models>>().toEqualTypeOf<Clean>();

// A spread drops the methods and keeps the secret.
const spread = { ...member, logins: 1 };
expectTypeOf<Verdict<typeof spread, Models>[1]>().toEqualTypeOf<false>();
expectTypeOf<
  Assignable<typeof spread, GetView<typeof spread, { models: Models; seal: true }>>
>().toEqualTypeOf<false>();

// Taking the secret off the top leaves it in the relations.
const { password: _password, ...rest } = member;
expectTypeOf<Verdict<typeof rest, Models>>().toEqualTypeOf<Leaking<'photos.owner.password'>>();
export const picked: Redacted<Pick<Member, 'id' | 'password'>, Models> = { id: member.id };

// A raw query could return anything.
const raw = members.createQueryBuilder().getRawMany();
expectTypeOf<Verdict<{ rows: typeof raw }, Models>>().toEqualTypeOf<Leaking<'rows'>>();
