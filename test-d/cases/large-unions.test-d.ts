import { expectTypeOf } from 'expect-type';
import type { ApplyJsonMergePatch, ApplyPatch, Fill, Merge, MergePatches, Simplify } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';

// Of two large unions, each result has what the cases share and what its own patch names.
type Names = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l' | 'm' | 'n' | 'o' | 'p' | 'q';
type Cases<Name extends string> = Name extends unknown
  ? Simplify<{ kind: Name; readonly id: 1; at: { [Key in Name]: 1 }; note?: Name } & Record<Name, 1>>
  : never;
type Large = Cases<Names>;
type Small = Cases<Exclude<Names, 'q'>>;
type CaseA<Union> = Extract<Union, { kind: 'a' }>;
type Changes = Names extends infer Name extends string
  ? Name extends unknown
    ? { kind: Name } & Partial<Record<Name, 2>>
    : never
  : never;
expectTypeOf<CaseA<ApplyPatch<Large, Changes>>['a' | 'id']>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<keyof CaseA<ApplyPatch<Large, Changes>>>().toEqualTypeOf<'kind' | 'id' | 'at' | 'note' | 'a'>();
expectTypeOf<CaseA<ApplyPatch<Large | null, Changes>>['kind']>().toEqualTypeOf<'a'>();
expectTypeOf<keyof CaseA<MergePatches<Large, Changes>>>().toEqualTypeOf<'kind' | 'id' | 'at' | 'note' | 'a'>();
expectTypeOf<keyof CaseA<Merge<Large, Changes>>>().toEqualTypeOf<'kind' | 'id' | 'at' | 'note' | 'a'>();
expectTypeOf<CaseA<ApplyJsonMergePatch<Large, Changes>>['note']>().toEqualTypeOf<Names | undefined>();
expectTypeOf<CaseA<ApplyPatch<Large, Large, { deep: true }>>['at']>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<CaseA<Fill<Large, Large>>['note']>().toEqualTypeOf<Names | undefined>();
expectTypeOf<
  Assignable<{ kind: 'a'; id: 1; at: { b: 1 }; note: 'b'; b: 1 }, ApplyPatch<Large, Changes>>
>().toEqualTypeOf<true>();

// Up to sixteen cases on either side, every pair has its own member.
expectTypeOf<Extract<ApplyPatch<Small, Changes>, { kind: 'a'; b: 1 }>['note']>().toEqualTypeOf<'b' | undefined>();
expectTypeOf<Extract<ApplyPatch<Large, { kind: 'a' } | { kind: 'c' }>, { kind: 'a'; b: 1 }>['note']>().toEqualTypeOf<
  'b' | undefined
>();
