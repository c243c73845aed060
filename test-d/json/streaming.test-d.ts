import { expectTypeOf } from 'expect-type';
import type { Named, NameOf, Streaming } from '../../src/index.js';
import type { Assignable, Folder, Json, Sum, User } from '../fixtures.js';

expectTypeOf<Streaming<User>>().toEqualTypeOf<{
  readonly id?: string;
  name?: string;
  bio?: string;
  team?: string | null;
}>();
expectTypeOf<Streaming<{ kind: 'a'; x: boolean } | null>>().toEqualTypeOf<{ kind?: '' | 'a'; x?: boolean } | null>();
expectTypeOf<Streaming<Record<string, { a: true }[]>>>().toEqualTypeOf<Record<string, { a?: true }[]>>();
expectTypeOf<Streaming<readonly [true, { a: null }]>>().toEqualTypeOf<readonly [true?, { a?: null }?]>();
expectTypeOf<Streaming<[true, ...false[]]>>().toEqualTypeOf<[true?, ...false[]]>();
expectTypeOf<Streaming<[...true[], null]>>().toEqualTypeOf<(true | null)[]>();
expectTypeOf<Streaming<Json>>().toEqualTypeOf<Json>();
expectTypeOf<Assignable<['ad'] | ['add', 1, ['add']] | [], Streaming<Sum>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<['sub'], Streaming<Sum>>>().toEqualTypeOf<false>();
interface FolderSoFar {
  name?: string;
  parent?: FolderSoFar;
  children?: FolderSoFar[];
}
expectTypeOf<Streaming<Folder>>().toEqualTypeOf<FolderSoFar>();
expectTypeOf<
  Streaming<{ a: { b: 'x' } | null; c: { d: null } | null; e: 1 }, { done: 'a'; notNull: 'a' | 'c'; skip: 'e' }>
>().toEqualTypeOf<{ a?: { b: 'x' }; c?: { d?: null } }>();
expectTypeOf<Streaming<{ a: true }[], { skip: never }>>().toEqualTypeOf<{ a?: true }[]>();
expectTypeOf<Streaming<any>>().toEqualTypeOf<any>();
expectTypeOf<Streaming<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Streaming<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key to skip
expectTypeOf<Streaming<User, { skip: 'di' }>>();
// @ts-expect-error no such key that is done
expectTypeOf<Streaming<User, { done: 'nmae' }>>();
// @ts-expect-error no such key that is not null
expectTypeOf<Streaming<User, { notNull: 'taem' }>>();
// @ts-expect-error no such option
expectTypeOf<Streaming<User, { done: 'id'; nonNull: 'team' }>>();

// Literals are cut short inside lists too.
expectTypeOf<Streaming<'on'[]>>().toEqualTypeOf<('' | 'o' | 'on')[]>();
expectTypeOf<Streaming<['a', 12]>>().toEqualTypeOf<[('' | 'a')?, (1 | 12)?]>();

expectTypeOf<NameOf<Streaming<Named<{ a: 1 }, 'Row'>>>>().toEqualTypeOf<'Row'>();
