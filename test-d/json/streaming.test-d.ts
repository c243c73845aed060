import { expectTypeOf } from 'expect-type';
import type { Named, NameOf, Streaming, StreamingOptions } from '../../src/index.js';
import type { Assignable, Folder, Json, Money, Sku, Sum, User } from '../fixtures.js';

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

// A name is kept.
expectTypeOf<NameOf<Streaming<Named<{ a: 1 }, 'Row'>>>>().toEqualTypeOf<'Row'>();

// A parser yields JSON and nothing else.
expectTypeOf<Streaming<{ at: Date; all: (Date | null)[]; byId: Map<1, 1>; fee: Money }>>().toEqualTypeOf<{
  at?: string;
  all?: (string | null)[];
  byId?: Record<string, never>;
  fee?: { currency?: { code?: string } };
}>();
expectTypeOf<Streaming<{ a: 1; toJSON(): { on: 'a'; at: Date } }>>().toEqualTypeOf<{ on?: '' | 'a'; at?: string }>();
expectTypeOf<Streaming<{ at: Date; in: { at: Date } }, { done: 'at' | 'in' }>>().toEqualTypeOf<{
  at?: string;
  in?: { at: string };
}>();
expectTypeOf<Streaming<{ at: Date }, { leaves: Date }>>().toEqualTypeOf<{ at?: Date }>();
expectTypeOf<Streaming<{ a: any; u: unknown; o: object }>>().toEqualTypeOf<{ a?: any; u?: unknown; o?: object }>();

// The options take paths.
type Answer = { steps: { id: 1; tool: 'a'; out: { ok: 'y' } | null }[] | null; pair: ['a', 'b'] };
type Step<Options extends StreamingOptions<Answer>> =
  Streaming<Answer, Options> extends { steps?: (infer Item)[] | null } ? Item : never;
expectTypeOf<Step<{ skip: 'steps.id'; done: `steps.${number}.tool`; notNull: 'steps.out' }>>().toEqualTypeOf<{
  tool?: 'a';
  out?: { ok?: '' | 'y' };
}>();
expectTypeOf<Step<{ done: `steps.${number}`; skip: 'steps.id'; notNull: 'steps.out' }>>().toEqualTypeOf<{
  tool: 'a';
  out: { ok: 'y' };
}>();
expectTypeOf<Step<{ done: 'steps.0.tool' }>['tool']>().toEqualTypeOf<'' | 'a' | undefined>();
expectTypeOf<Streaming<Answer, { done: 'pair[1]' }>['pair']>().toEqualTypeOf<[('' | 'a')?, 'b'?] | undefined>();
expectTypeOf<Streaming<{ on: 'a' }[], { done: 'on' }>>().toEqualTypeOf<{ on?: 'a' }[]>();
expectTypeOf<Streaming<{ byId: Record<string, { on: 'a' }> }, { done: `byId.${string}.on` }>>().toEqualTypeOf<{
  byId?: Record<string, { on?: 'a' }>;
}>();
// @ts-expect-error no such path
expectTypeOf<Streaming<Answer, { done: 'steps.tol' }>>();
// @ts-expect-error no such path beside a right one
expectTypeOf<Streaming<Answer, { skip: 'pair' | 'steps.out.okk' }>>();

// Whole literals.
expectTypeOf<
  Streaming<{ a: 'on' | 404; rows: { b: 'x'; sku: Sku; n: number }[] }, { literals: 'whole' }>
>().toEqualTypeOf<{ a?: 'on' | 404; rows?: { b?: 'x'; sku?: string; n?: number }[] }>();
expectTypeOf<Streaming<{ a: { b: 'on' }; c: 1 }, { literals: 'whole'; skip: 'c' }>>().toEqualTypeOf<{
  a?: { b?: 'on' };
}>();
expectTypeOf<Streaming<'a', { literals: 'prefixes' }>>().toEqualTypeOf<'' | 'a'>();
// @ts-expect-error no such value
expectTypeOf<Streaming<'a', { literals: 'hole' }>>();

// What JSON skips in an object arrives as `null` in a list.
type Gaps<Item> = Streaming<Item[]>;
expectTypeOf<Streaming<(1 | (() => void))[]>>().toEqualTypeOf<(1 | null)[]>();
expectTypeOf<Gaps<1 | undefined>>().toEqualTypeOf<(1 | null | undefined)[]>();
expectTypeOf<Streaming<[1, symbol]>>().toEqualTypeOf<[1?, null?]>();
expectTypeOf<Streaming<{ all: (symbol | { a: 1 })[] }, { done: 'all.a' }>>().toEqualTypeOf<{
  all?: ({ a?: 1 } | null)[];
}>();
