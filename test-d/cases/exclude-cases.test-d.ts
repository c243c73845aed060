import type * as ESTree from 'estree';
import { expectTypeOf } from 'expect-type';
import type { CaseNames, ExcludeCases, TagKeys } from '../../src/index.js';
import type { Bank, Card, Level, Payment } from '../fixtures.js';

expectTypeOf<ExcludeCases<Payment, 'card'>>().toEqualTypeOf<Bank>();
expectTypeOf<ExcludeCases<Payment, 'card' | 'bank'>>().toEqualTypeOf<never>();
expectTypeOf<ExcludeCases<Payment, never>>().toEqualTypeOf<Payment>();
expectTypeOf<ExcludeCases<Payment | null | undefined, 'card'>>().toEqualTypeOf<Bank | null | undefined>();
expectTypeOf<ExcludeCases<Payment | null, null>>().toEqualTypeOf<Payment>();
expectTypeOf<ExcludeCases<{ kind: 'a'; x: 1 } | { kind: 'a'; y: 1 } | { kind: 'b' }, 'a'>>().toEqualTypeOf<{
  kind: 'b';
}>();
expectTypeOf<ExcludeCases<{ readonly kind: 'a' | 'b' | 'c'; x?: 1 } | { kind: 'd' }, 'a' | 'd'>>().toEqualTypeOf<{
  readonly kind: 'b' | 'c';
  x?: 1;
}>();
expectTypeOf<
  ExcludeCases<{ kind: 'a' | 'b'; [key: string]: unknown } | { kind: 'c'; [key: string]: unknown }, 'a' | 'c'>
>().toEqualTypeOf<{ kind: 'b'; [key: string]: unknown }>();
expectTypeOf<ExcludeCases<boolean | 0 | 'a', true | 0>>().toEqualTypeOf<false | 'a'>();
expectTypeOf<ExcludeCases<{ level: Level.Low } | { level: Level.Mid | Level.High }, Level.Mid>>().toEqualTypeOf<
  { level: Level.Low } | { level: Level.High }
>();
expectTypeOf<ExcludeCases<{ error: null; a: 1 } | { error: 'lost' }, null>>().toEqualTypeOf<{ error: 'lost' }>();
expectTypeOf<ExcludeCases<{ error: null; a: 1 } | { error: 'lost' }, 'lost'>>().toEqualTypeOf<{ error: null; a: 1 }>();

// A class that is kept is not copied, so it keeps its private members.
declare class Circle {
  private cache: number;
  kind: 'circle';
}
expectTypeOf<ExcludeCases<Circle | { kind: 'dot' }, 'dot'>>().toEqualTypeOf<Circle>();

// It works on the unions of ESTree.
expectTypeOf<ExcludeCases<ESTree.Pattern, 'Identifier' | 'MemberExpression'>>().toEqualTypeOf<
  ESTree.ObjectPattern | ESTree.ArrayPattern | ESTree.RestElement | ESTree.AssignmentPattern
>();
expectTypeOf<ExcludeCases<ESTree.Node, 'Literal'>>().toEqualTypeOf<Exclude<ESTree.Node, ESTree.Literal>>();

expectTypeOf<ExcludeCases<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<ExcludeCases<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such case
expectTypeOf<ExcludeCases<Payment, 'crad'>>();
// @ts-expect-error no null member
expectTypeOf<ExcludeCases<Payment, null>>();
// @ts-expect-error no such key
expectTypeOf<ExcludeCases<Payment, 'card', 'vai'>>();
// @ts-expect-error ambiguous
expectTypeOf<ExcludeCases<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }, 'x'>>();

// Names pass through a generic wrapper, and are checked against its constraint.
type Without<Union, Names extends CaseNames<Union>> = ExcludeCases<Union, Names>;
expectTypeOf<Without<Payment, 'card'>>().toEqualTypeOf<Bank>();
// @ts-expect-error a wrapper still checks its cases
expectTypeOf<Without<Payment, 'crad'>>();
// @ts-expect-error a wrapper still refuses ambiguity
expectTypeOf<Without<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }, 'x'>>();
type WithoutAt<Union, Key extends TagKeys<Union>, Names extends CaseNames<Union, Key>> = ExcludeCases<
  Union,
  Names,
  Key
>;
expectTypeOf<WithoutAt<Payment, 'via', 'bank'>>().toEqualTypeOf<Card>();
type NoCard<Union extends Payment> = ExcludeCases<Union, 'card'>;
expectTypeOf<NoCard<Payment>>().toEqualTypeOf<Bank>();
// @ts-expect-error a case is checked against the constraint of a type parameter
export type Typo<Union extends Payment> = ExcludeCases<Union, 'crad'>;
