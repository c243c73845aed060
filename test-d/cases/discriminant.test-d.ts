import type * as ESTree from 'estree';
import { expectTypeOf } from 'expect-type';
import type {
  CaseMap,
  CaseNames,
  Discriminant,
  ExcludeCases,
  ExtractCases,
  Handlers,
  Named,
  TagKeys,
} from '../../src/index.js';
import { type Level, type Payment, type Sku, token } from '../fixtures.js';

expectTypeOf<Discriminant<Payment | null | 'none'>>().toEqualTypeOf<'via'>();
expectTypeOf<Discriminant<{ ok: true; a: 1 } | { ok: false }>>().toEqualTypeOf<'ok'>();
expectTypeOf<Discriminant<{ 0: 1n } | { 0: 2n }>>().toEqualTypeOf<0>();
expectTypeOf<
  Discriminant<{ level: Level.Low; n: number } | { level: Level.High; n: number }>
>().toEqualTypeOf<'level'>();
expectTypeOf<Discriminant<{ [token]: 'a' } | { [token]: 'b' }>>().toEqualTypeOf<typeof token>();
expectTypeOf<Discriminant<{ error: null } | { error: 'lost' }>>().toEqualTypeOf<'error'>();
expectTypeOf<Discriminant<ESTree.Node>>().toEqualTypeOf<'type'>();

// Keys that tell nothing apart are passed over.
expectTypeOf<
  Discriminant<{ via: 'a'; on: boolean; id: Sku; kind: 'same' } | { via: 'b'; on: boolean; id: Sku; kind: 'same' }>
>().toEqualTypeOf<'via'>();
expectTypeOf<
  Discriminant<{ via: 'a'; kind?: 'x'; code: null } | { via: 'b'; kind?: 'y'; code: 404 }>
>().toEqualTypeOf<'via'>();
expectTypeOf<
  Discriminant<{ via: 'a'; width: number; type: string; tag: any } | { via: 'b'; width: 'auto'; type: 'x'; tag: 1 }>
>().toEqualTypeOf<'via'>();
expectTypeOf<Discriminant<{ via: 'a'; on: boolean }>>().toEqualTypeOf<'via'>();

// Among several tags, the conventional names win in their order.
type Tagged<Keys extends string> = Record<Keys, 'a'> | Record<Keys, 'b'>;
expectTypeOf<Discriminant<Tagged<'x' | '__typename' | '_tag' | 'tag' | 'type' | 'kind'>>>().toEqualTypeOf<'kind'>();
expectTypeOf<Discriminant<Tagged<'x' | '__typename' | '_tag' | 'tag' | 'type'>>>().toEqualTypeOf<'type'>();
expectTypeOf<Discriminant<Tagged<'x' | '__typename' | '_tag' | 'tag'>>>().toEqualTypeOf<'tag'>();
expectTypeOf<Discriminant<Tagged<'x' | '__typename' | '_tag'>>>().toEqualTypeOf<'_tag'>();
expectTypeOf<Discriminant<Tagged<'x' | '__typename'>>>().toEqualTypeOf<'__typename'>();
expectTypeOf<Discriminant<Tagged<'x' | 'y'>>>().toEqualTypeOf<'x' | 'y'>();
expectTypeOf<
  Discriminant<{ kind: 'a'; [key: string]: unknown } | { kind: 'b'; [key: string]: unknown }>
>().toEqualTypeOf<'kind'>();

expectTypeOf<Discriminant<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<never>();
expectTypeOf<Discriminant<'a' | 'b'>>().toEqualTypeOf<never>();
expectTypeOf<Discriminant<any>>().toEqualTypeOf<never>();
expectTypeOf<Discriminant<unknown>>().toEqualTypeOf<never>();
expectTypeOf<Discriminant<never>>().toEqualTypeOf<never>();
expectTypeOf<TagKeys<Payment>>().toEqualTypeOf<'via'>();

// A member of a computed enum is a tag.
declare enum Computed {
  One,
  Two,
}
expectTypeOf<Discriminant<{ at: Computed.One; n: number } | { at: Computed.Two; n: number }>>().toEqualTypeOf<'at'>();

// A lone case still has a discriminant, and a name is none.
expectTypeOf<Discriminant<{ via: 'card'; version: 1 }>>().toEqualTypeOf<'via'>();
expectTypeOf<Discriminant<{ ok: true }>>().toEqualTypeOf<'ok'>();
expectTypeOf<Discriminant<Named<{ via: 'card' }, 'Card'>>>().toEqualTypeOf<'via'>();

// A tag that may be `null` yields to one that may not.
expectTypeOf<Discriminant<{ a: 1; b: null } | { a: 2; b: 3 }>>().toEqualTypeOf<'a'>();
expectTypeOf<TagKeys<{ a: 1; b: string; c: null | 2 }>>().toEqualTypeOf<'a' | 'c'>();

// A tag of a generic union indexes it, and an assertion to one comes to an end.
export const tagOf = <Union, Key extends TagKeys<Union>>(value: Union, key: Key): Union[Key] => value[key];
type Gate = { type: 'open'; by: string } | { type: 'shut' };
export const asKey = <Union extends Gate>(gate: Union): PropertyKey => gate as Discriminant<Union>;

// Two case types that wait for different keys are told apart at once, and a key stays itself beside `PropertyKey`.
export const waiting = <U extends { type: 'open' } | { type: 'shut' }, R>(
  key: Discriminant<U>,
  cases: CaseMap<U, 'type'>,
  rest: ExcludeCases<U, 'open', 'type'>,
  // @ts-expect-error Nothing says that `R` has such a case.
  open: ExtractCases<R, 'open'>,
) => {
  const same: Discriminant<U> & PropertyKey = key;
  // @ts-expect-error The discriminant of `U` may be another key.
  const other: ExcludeCases<U, 'open'> = rest;
  // @ts-expect-error A case is no name.
  const name: CaseNames<R> = open;
  return [same, other, name, cases as CaseMap<U>];
};

// An array literal compares its items with each other.
export const both = <U extends { type: 'open' } | { type: 'shut' }>(cases: CaseMap<U>, handlers: Handlers<U>) => [
  cases,
  handlers,
];

// A conventional name wins in any spelling, and is given as the union spells it.
enum Field {
  Kind = 'kind',
  Other = 'other',
}
type Sided = (Record<Field.Kind, 'a'> & { side: 'left' }) | (Record<Field.Kind, 'b'> & { side: 'right' });
expectTypeOf<Discriminant<Sided>>().toEqualTypeOf<Field.Kind>();
