// Unions with a type parameter in them, and unions that are one.
import { expectTypeOf } from 'expect-type';
import type { z } from 'zod';
import type {
  CaseNames,
  CasePayload,
  Discriminant,
  Enum,
  ExcludeCases,
  ExtractCases,
  Handlers,
  PatchView,
} from '../../src/index.js';
import type { Bank, Card, Payment } from '../fixtures.js';

// A payload that is a type parameter does not hide the tag, whatever the key is called.
type Result<T, E> = Enum<{ ok: T; err: E }>;
type Load<T> = { phase: 'busy'; data: undefined } | { phase: 'done'; data: T };
export const ok = <T, E>(result: ExtractCases<Result<T, E>, 'ok'>): T => result.value;
export const loaded = <T>(data: T): CasePayload<Load<T>, 'done'> => ({ data });
export const key = <T>(): Discriminant<Load<T>> => 'phase';
export const table = <T>(): Handlers<Load<T>, T | null> => ({ busy: () => null, done: ({ data }) => data });
export const phase = <T>(patch: PatchView<Load<T>>): 'busy' | 'done' => patch.phase;
export const lone = <T>(only: ExtractCases<{ is: 'one'; value: T }, 'one'>): T => only.value;
// @ts-expect-error a misspelt case
export type Misspelt<T> = ExcludeCases<Load<T>, 'bsuy'>;

// So it is in the unions of the language and of packages.
export const parsed = <T>(result: ExtractCases<z.ZodSafeParseResult<T>, true>): T => result.data;
export const failed = <T>(result: ExcludeCases<z.ZodSafeParseResult<T>, true>): z.ZodError<T> => result.error;
export const yielded = <T, Last>(step: ExcludeCases<IteratorResult<T, Last>, true>): T => step.value;
export const settled = <T>(result: ExtractCases<PromiseSettledResult<T>, 'fulfilled'>): T => result.value;

// Where flags vary beside the tag, the key is given.
type Query<T, E> =
  | { status: 'error'; isError: true; data: T | undefined; error: E }
  | { status: 'success'; isError: false; data: T; error: null };
export const data = <T, E>(query: ExtractCases<Query<T, E>, 'success', 'status'>): T => query.data;
// @ts-expect-error two keys could serve
export type Unclear<T, E> = ExtractCases<Query<T, E>, 'success'>;

// A tag that is itself a type parameter is waited for.
type Either<A, B> = { version: 1; op: A; left: 1 } | { version: 1; op: B; right: 1 };
type OneOf<A, B, Name extends CaseNames<Either<A, B>>> = ExtractCases<Either<A, B>, Name>;
type KeyOf<A, B> = Discriminant<{ type: A; side: 'left' } | { type: B; side: 'right' }>;
expectTypeOf<OneOf<'a', 'b', 'a'>>().toEqualTypeOf<{ version: 1; op: 'a'; left: 1 }>();
expectTypeOf<KeyOf<'a', 'b'>>().toEqualTypeOf<'type'>();

// A union that is a type parameter has the fields of its constraint.
export const pan = <P extends Payment>(card: ExtractCases<P, 'card'>): [P, string] => [card, card.pan];
export const iban = <P extends Payment>(bank: ExcludeCases<P, 'card'>): [P, string] => [bank, bank.iban];
export const given = <P extends Payment>(bank: CasePayload<P, 'bank', 'via'>): string => bank.iban;
export const bare = <P extends 'a' | 'b' | null>(rest: ExcludeCases<P, 'a'>): 'b' | null => rest;
export const narrowed = <P extends { s: 'a' | 'b' } | { s: 'c' }>(one: ExtractCases<P, 'a'>): 'a' => one.s;
// @ts-expect-error the field of another case
export const other = <P extends Payment>(card: ExtractCases<P, 'card'>) => card.iban;
// @ts-expect-error it may be another case
export const asCard = <P extends Payment>(payment: P): ExtractCases<P, 'card'> => payment;
// @ts-expect-error it may be that case
export const asRest = <P extends Payment>(payment: P): ExcludeCases<P, 'card'> => payment;
type Step = { state: 'open'; after: 'shut'; by: string } | { state: 'shut'; after: 'open' };
// @ts-expect-error the key may be `state`, and then only the case with no `by` is left
export const guessed = <S extends Step>(step: ExcludeCases<S, 'open'>) => step.by;

// It takes a name that is constrained by its tag.
type Only<U extends { via: string }, Name extends U['via']> = ExtractCases<U, Name, 'via'>;
type Without<U extends { via: string }, Name extends U['via']> = ExcludeCases<U, Name>;
expectTypeOf<Only<Payment, 'card'>>().toEqualTypeOf<Card>();
expectTypeOf<Without<Payment, 'card'>>().toEqualTypeOf<Bank>();
export const name = <U extends { via: string }, Name extends U['via']>(only: Only<U, Name>): Name => only.via;
// @ts-expect-error a misspelt case
export type Typo<P extends Payment> = ExtractCases<P, 'crad', 'via'>;
// @ts-expect-error the name is that of another field
export type Wrong<P extends Payment, Name extends P['ref']> = ExtractCases<P, Name, 'via'>;

// A case of a union with no constraint can be spread.
export const copyOfCase = <U, N extends CaseNames<U>>(value: ExtractCases<U, N>) => ({ ...value });
export const copyOfRest = <U, N extends CaseNames<U>>(value: ExcludeCases<U, N>) => ({ ...value });
