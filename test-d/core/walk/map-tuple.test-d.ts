import { expectTypeOf } from 'expect-type';
import type { PartialDeep, ReadonlyDeep, RequiredDeep, WritableDeep } from '../../../src/index.js';
import type { Assignable, Same, Sum } from '../../fixtures.js';

// A tuple keeps its layout.
expectTypeOf<PartialDeep<[]>>().toEqualTypeOf<[]>();
expectTypeOf<ReadonlyDeep<[]>>().toEqualTypeOf<readonly []>();
expectTypeOf<PartialDeep<[{ a: 1 }, { b: 2 }?]>>().toEqualTypeOf<[{ a?: 1 }, { b?: 2 }?]>();
expectTypeOf<PartialDeep<[{ a: 1 }?, ...{ a: 1 }[]]>>().toEqualTypeOf<[{ a?: 1 }?, ...{ a?: 1 }[]]>();
expectTypeOf<PartialDeep<readonly [1, ...{ a: 1 }[]]>>().toEqualTypeOf<readonly [1, ...{ a?: 1 }[]]>();
expectTypeOf<PartialDeep<[...{ a: 1 }[], { b: 2 }]>>().toEqualTypeOf<[...{ a?: 1 }[], { b?: 2 }]>();
expectTypeOf<ReadonlyDeep<[1, ...{ a: 1 }[], [2]]>>().toEqualTypeOf<
  readonly [1, ...{ readonly a: 1 }[], readonly [2]]
>();
expectTypeOf<WritableDeep<readonly [readonly [1, 2?], ...(readonly 3[])[]]>>().toEqualTypeOf<[[1, 2?], ...3[][]]>();

// A tuple may hold itself at a fixed position.
type LockedSum = number | readonly ['add', LockedSum, LockedSum];
expectTypeOf<ReadonlyDeep<Sum>>().toEqualTypeOf<LockedSum>();
expectTypeOf<WritableDeep<LockedSum>>().toEqualTypeOf<Sum>();
expectTypeOf<PartialDeep<Sum>>().toEqualTypeOf<Sum>();
expectTypeOf<RequiredDeep<Sum>>().toEqualTypeOf<Sum>();

// It may hold itself in its rest element.
type Lisp = string | [string, ...Lisp[]];
type LockedLisp = string | readonly [string, ...LockedLisp[]];
expectTypeOf<ReadonlyDeep<Lisp>>().toEqualTypeOf<LockedLisp>();

// It may hold itself in an optional element.
type Chain = [{ a: 1 }, Chain?];
type PartialChain = [{ a?: 1 }, PartialChain?];
expectTypeOf<PartialDeep<Chain>>().toEqualTypeOf<PartialChain>();

// It may hold itself before its last element.
type Postfix = number | [...Postfix[], 'sum'];
type LockedPostfix = number | readonly [...LockedPostfix[], 'sum'];
expectTypeOf<ReadonlyDeep<Postfix>>().toEqualTypeOf<LockedPostfix>();

// Each usual layout stays a real tuple when it holds itself.
type One = null | [One];
type Two = null | [1, Two];
type Four = null | [1, 2, 3, Four];
type TwoAndOptional = [1, 2, TwoAndOptional?];
type OneAndTwoOptional = [1, 2?, OneAndTwoOptional?];
type TwoOptional = [1?, TwoOptional?];
type ThreeOptional = [1?, 2?, ThreeOptional?];
type TwoAndRest = [1, 2, ...TwoAndRest[]];
type Layouts = One | Two | Four | TwoAndOptional | OneAndTwoOptional | TwoOptional | ThreeOptional | TwoAndRest;
type StaysTuple<T> = T extends unknown[] ? Same<keyof WritableDeep<T>, keyof T> | Same<WritableDeep<T>, T> : never;
expectTypeOf<StaysTuple<Layouts>>().toEqualTypeOf<true>();

// A recursive tuple of an unusual layout keeps its meaning, though not its spelling.
type Wide = null | [1, 2, 3, 4, { a: 1 }, Wide];
expectTypeOf<Assignable<Wide, PartialDeep<Wide>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<[1, 2, 3, 4, {}, [1, 2, 3, 4, {}, null]], PartialDeep<Wide>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<[1, 2, 3, 4, {}], PartialDeep<Wide>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<[2, 1, 3, 4, {}, null], PartialDeep<Wide>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<NonNullable<ReadonlyDeep<Wide>>[4], { a: 1 }>>().toEqualTypeOf<true>();
