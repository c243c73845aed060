import type { Remainder } from '../core/basics/other-keys.js';
import type { Nullish } from '../core/basics/primitive.js';
import type { KeepName } from '../core/generic/while-generic.js';
import type { AllNames, CaseNames } from './case-names.js';
import type { Discriminant, Discriminated, TagKeys } from './discriminant.js';
import type { SelectCases } from './select-cases.js';

/**
 * A union without the cases `Names`. A member that carries several tags is narrowed to those that remain, and every
 * other member stays the very same type. Unlike with `Exclude`, a misspelt case is an error.
 *
 * Use it for the states that remain after some were handled.
 *
 * @see `ExtractCases`, to list the cases that stay.
 * @example
 * ```ts
 * type Order = { state: 'new' | 'paid'; eta: number } | { state: 'lost' };
 * type Later = ExcludeCases<Order, 'new'>;
 * //=> { state: 'paid'; eta: number } | { state: 'lost' }
 * ```
 */
export type ExcludeCases<
  Union extends Discriminated<Union, Key>,
  Names extends CaseNames<Union, Key> | NullishIn<Union>,
  Key extends TagKeys<Union> = Discriminant<Union>,
> = Union | false extends unknown
  ? SelectCases<Union, Key & PropertyKey, Remainder<AllNames<Union, Key> | Nullish, Names>, Names> | KeepName<Union>
  : never;

export type NullishIn<Union> = [Union] extends [object] ? never : Extract<Union, Nullish>;
