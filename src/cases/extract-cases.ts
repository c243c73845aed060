import type { Remainder } from '../core/basics/keys.js';
import type { InferFrom, Stage } from '../core/generic/stage.js';
import type { IsGeneric } from '../core/generic/while-generic.js';
import type { AllNames, CaseNames } from './case-names.js';
import type { Discriminant, Discriminated, GivenTagKey, OwnTagKey } from './discriminant.js';
import type { NullishIn } from './exclude-cases.js';
import type { Closed, ExtractedByPattern, HasPatternTag } from './open-unions.js';
import type { MayBeExtracted, SelectCases, WithEnumValues } from './select-cases.js';

/**
 * The cases `Names` of a union. A member that carries several tags is narrowed to those asked for, where `Extract`
 * would lose it, and every other member stays the very same type.
 *
 * Use it for a function that takes only some states.
 *
 * @see {@link ExcludeCases}, to list the cases that go, and {@link CasePayload}, to drop the tag.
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
  Key extends GivenTagKey<Union, Key> = Discriminant<Union>,
> = [Union, Names] extends [unknown, unknown]
  ? ExtractStages<Union, Names, Key>[Stage<Union, Names>]
  : InferFrom<Union, Union>;

export interface ExtractStages<in out Union, in out Names, in out Key> {
  known: Extracted<Closed<Union, OwnTagKey<Union, Key>>, WithEnumValues<Names>, OwnTagKey<Union, Key>>;
  generic: MayBeExtracted<Union, Names, Key, IsGeneric<Key, keyof this>>;
}

type Extracted<Union, Names, Key> =
  HasPatternTag<Union, Key> extends true
    ? ExtractedByPattern<Union, Key, Names>
    : SelectCases<Union, Key & PropertyKey, Names, Remainder<AllNames<Union, Key>, Names>>;
