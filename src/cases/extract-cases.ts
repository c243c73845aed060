import type { Remainder } from '../core/basics/other-keys.js';
import type { AllNames, CaseNames } from './case-names.js';
import type { Discriminant, Discriminated, TagKeys } from './discriminant.js';
import type { NullishIn } from './exclude-cases.js';
import type { SelectCases } from './select-cases.js';

/**
 * The cases `Names` of a union. A member that carries several tags is narrowed to those asked for, where `Extract`
 * would lose it, and every other member stays the very same type.
 *
 * Use it for a function that takes only some states.
 *
 * @see `ExcludeCases`, to list the cases that go, and `CasePayload`, to drop the tag.
 * @example
 * ```ts
 * type Order = { state: 'new' | 'paid'; eta: number } | { state: 'lost' };
 * type New = ExtractCases<Order, 'new'>;
 * //=> { state: 'new'; eta: number }
 * ```
 */
export type ExtractCases<
  Union extends Discriminated<Union, Key>,
  Names extends CaseNames<Union, Key> | NullishIn<Union>,
  Key extends TagKeys<Union> = Discriminant<Union>,
> = [Union, Names] extends [unknown, unknown]
  ? SelectCases<Union, Key & PropertyKey, Names, Remainder<AllNames<Union, Key>, Names>>
  : never;
