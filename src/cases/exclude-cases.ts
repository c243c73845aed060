import type { Anonymous } from '../core/basics/flat.js';
import type { FieldAt, KeySpellings, SharedKeys } from '../core/basics/keys.js';
import type { NonObject, Nullish } from '../core/basics/primitive.js';
import type { ComparedFirst, InferFrom, Stage } from '../core/generic/stage.js';
import type { IsGeneric, UnlessGeneric } from '../core/generic/while-generic.js';
import type { CaseNames } from './case-names.js';
import type { Discriminant, Discriminated, GivenTagKey, HasOnlyObjects, OwnTagKey } from './discriminant.js';
import type { AllNames } from './names-at.js';
import type { SplitTagPath, WithFieldNarrowed } from './nested-tags.js';
import type { Closed, ExcludedByPattern, HasPatternTag, HasTagAt, OpenPrimitives, UntaggedIn } from './open-unions.js';
import type { MayRemain, OtherNames, SelectCases, Tagged, WithEnumValues } from './select-cases.js';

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
  Names extends CaseNames<Union, Key> | UnnamedIn<Union, Names>,
  Key extends GivenTagKey<Union, Key> = Discriminant<Union>,
> = Union | false extends unknown ? ExcludeStages<Union, Names, Key>[Stage<Union>] : InferFrom<Union, Union>;

interface ExcludeStages<in out Union, in out Names, in out Key> {
  arguments: ComparedFirst<[Union, Names, Key]>;
  known: ExcludedAtOnce<Union, Names, Key>;
  generic: MayRemain<Union, Names, Key, IsGeneric<Key, keyof this>>;
}

/** In most unions the built-in `Exclude` leaves no trace of the names. That spares the search for patterns. */
type ExcludedAtOnce<Union, Names, Key, Rest = Exclude<Union, Tagged<Key & PropertyKey, Names>>> =
  UnlessGeneric<HasNoTrace<Rest, Names, Key>, Union> extends true
    ? Anonymous<Rest>
    : ExcludedAt<Union, WithEnumValues<Names>, Key>;

type HasNoTrace<Rest, Names, Key> = [Rest, Key] extends [object, keyof Rest]
  ? SharedKeys<Rest[Key & keyof Rest], Names> extends never
    ? true
    : false
  : false;

type ExcludedAt<Union, Names, Key> =
  SplitTagPath<Union, Key> extends [infer Head, infer Rest]
    ? ExcludedInField<Union, Names, Head, Rest>
    : Excluded<Union, Names, OwnTagKey<Union, Key>>;

type ExcludedInField<Member, Names, Head, Rest> = Member extends NonObject
  ? Exclude<Member, Names>
  : Head extends KeySpellings<Member>
    ? WithFieldNarrowed<Member, Head, ExcludedOrUntagged<FieldAt<Member, Head>, Names, Rest>>
    : Member;

/** One member's field may have no tag at all, which for a whole union would be a mistake. */
type ExcludedOrUntagged<Value, Names, Key> = Value extends Nullish
  ? Value
  : HasTagAt<Value, Key> extends true
    ? ExcludedAt<Value, Names, Key>
    : Value;

type Excluded<Union, Names, Key> = Anonymous<
  | Exclude<OpenPrimitives<Union>, Names>
  | (UnlessGeneric<HasPatternTag<Closed<Union, Key>, Key>, Union> extends true
      ? ExcludedByPattern<Closed<Union, Key>, Key, Names>
      : SelectCases<
          Closed<Union, Key>,
          Key & PropertyKey,
          OtherNames<AllNames<Closed<Union, Key>, Key> | Nullish, Names>,
          Names
        >)
  | UntaggedIn<Union, Key>
>;

/** The members that have no name may be listed as they are. */
export type UnnamedIn<Union, Names> =
  HasOnlyObjects<Union> extends true
    ? never
    : Extract<Union, Nullish> | ([Names] extends [infer Given] ? Extract<OpenPrimitives<Union>, Given> : never);
