import type * as ESTree from 'estree';
import { expectTypeOf } from 'expect-type';
import type { ExcludeCases, ExtractCases } from '../../src/index.js';
import type { Card, Payment } from '../fixtures.js';

expectTypeOf<ExtractCases<Payment | null, 'card'>>().toEqualTypeOf<Card>();
expectTypeOf<ExtractCases<Payment | null, 'card' | null>>().toEqualTypeOf<Card | null>();
expectTypeOf<ExtractCases<Payment | 'cash', 'cash'>>().toEqualTypeOf<'cash'>();
expectTypeOf<ExtractCases<Payment, never>>().toEqualTypeOf<never>();
expectTypeOf<ExtractCases<Card, 'card'>>().toEqualTypeOf<Card>();
expectTypeOf<ExtractCases<{ kind: 'a' | 'b'; x: 1 } | { kind: 'a' | 'c'; y: 1 }, 'a'>>().toEqualTypeOf<
  { kind: 'a'; x: 1 } | { kind: 'a'; y: 1 }
>();
expectTypeOf<ExtractCases<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }, 2, 'b'>>().toEqualTypeOf<{ a: 'y'; b: 2 }>();
expectTypeOf<ExtractCases<ESTree.Node, 'Literal'>>().toEqualTypeOf<ESTree.Literal>();
expectTypeOf<ExtractCases<ESTree.Expression, 'CallExpression' | 'Identifier'>>().toEqualTypeOf<
  ESTree.SimpleCallExpression | ESTree.Identifier
>();
expectTypeOf<ExtractCases<PromiseSettledResult<1>, 'fulfilled'>>().toEqualTypeOf<PromiseFulfilledResult<1>>();
expectTypeOf<ExtractCases<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<ExtractCases<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such case
expectTypeOf<ExtractCases<ESTree.Node, 'Litteral'>>();
// @ts-expect-error ambiguous
expectTypeOf<ExtractCases<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }, 'x'>>();

// Generic code reads the payload of a case.
type Result<T> = { ok: true; value: T } | { ok: false; why: string };
export const unwrap = <T>(result: ExtractCases<Result<T>, true, 'ok'>): T => result.value;
export const unwrapInferred = <T>(result: ExtractCases<Result<T>, true>): T => result.value;

// A case whose tag is optional counts under its own name only.
type Block = { kind?: 'text'; body: 1 } | { kind: 'image'; src: 1 } | { kind: 'rule' };
expectTypeOf<ExtractCases<Block, 'image' | 'rule'>>().toEqualTypeOf<{ kind: 'image'; src: 1 } | { kind: 'rule' }>();
expectTypeOf<ExtractCases<Block, 'text'>['body']>().toEqualTypeOf<1>();
expectTypeOf<ExcludeCases<Block, 'image' | 'rule'>>().toEqualTypeOf<{ kind?: 'text'; body: 1 }>();
