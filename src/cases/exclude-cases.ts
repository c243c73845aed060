import type { Anonymous } from '../core/basics/flat.js';
import type { Nullish } from '../core/basics/primitive.js';
import type { InferFrom, Stage } from '../core/generic/stage.js';
import type { IsGeneric } from '../core/generic/while-generic.js';
import type { AllNames, CaseNames } from './case-names.js';
import type { Discriminant, Discriminated, GivenTagKey, OwnTagKey } from './discriminant.js';
import type { Closed, UntaggedIn } from './open-unions.js';
import type { MayRemain, OtherNames, SelectCases, WithEnumValues } from './select-cases.js';

/**
 * A union without the cases `Names`. A member that carries several tags is narrowed to those that remain, and every
 * other member stays the very same type. Unlike with `Exclude`, a misspelt case is an error.
 *
 * Use it for the states that remain after some were handled.
 *
 * @see {@link ExtractCases}, to list the cases that stay.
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
  Key extends GivenTagKey<Union, Key> = Discriminant<Union>,
> = Union | false extends unknown ? ExcludeStages<Union, Names, Key>[Stage<Union>] : InferFrom<Union, Union>;

interface ExcludeStages<in out Union, in out Names, in out Key> {
  known: Excluded<Union, WithEnumValues<Names>, OwnTagKey<Union, Key>>;
  generic: MayRemain<Union, Names, Key, IsGeneric<Key, keyof this>>;
}

type Excluded<Union, Names, Key> = Anonymous<
  | SelectCases<
      Closed<Union, Key>,
      Key & PropertyKey,
      OtherNames<AllNames<Closed<Union, Key>, Key> | Nullish, Names>,
      Names
    >
  | UntaggedIn<Union, Key>
>;

export type NullishIn<Union> = [Union] extends [object] ? never : Extract<Union, Nullish>;
