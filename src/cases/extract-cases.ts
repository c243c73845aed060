import type { ComparedFirst, InferFrom, Stage } from '../core/generic/stage.js';
import type { IsGeneric } from '../core/generic/while-generic.js';
import type { CaseNames } from './case-names.js';
import type { Discriminant, Discriminated, GivenTagKey } from './discriminant.js';
import type { UnnamedIn } from './exclude-cases.js';
import type { ExtractedAt } from './extracted-at.js';
import type { NamesAt } from './names-at.js';
import type { MayBeExtracted } from './select-cases.js';

/**
 * The cases `Names` of a union. A member that carries several tags is narrowed to those asked for, where `Extract`
 * would lose it, and every other member stays the very same type.
 *
 * Use it for a function that takes only some states.
 *
 * To take cases by a prefix, write the names as ``CaseNames<Union> & `cart/${string}` ``.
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
  Names extends CaseNames<Union, Key> | UnnamedIn<Union, Names>,
  Key extends GivenTagKey<Union, Key> = Discriminant<Union>,
> = [Union, Names] extends [unknown, unknown]
  ? ExtractStages<Union, Names, Key>[Stage<Union, Names>]
  : InferFrom<Union, Union>;

export interface ExtractStages<in out Union, in out Names, in out Key> {
  arguments: ComparedFirst<[Union, Names, Key]>;
  known: ExtractedAt<Union, WithSpeltTags<Union, Names, Key>, Key>;
  generic: MayBeExtracted<Union, Names, Key, IsGeneric<Key, keyof this>>;
}

/**
 * A member of a string enum names the case that its value does. And generic code may pass a key of `CaseMap`, which
 * spells out a tag that cannot be a key.
 */
type WithSpeltTags<Union, Names, Key> = Names extends keyof SpeltTags
  ? Names extends NamesAt<Union, Key>
    ? Names
    : SpeltTags[Names]
  : Names extends string
    ? Names | `${Names}`
    : Names;

interface SpeltTags {
  true: true;
  false: false;
  null: null;
  undefined: undefined;
}
