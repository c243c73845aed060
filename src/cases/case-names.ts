import type { NonObject, Nullish } from '../core/basics/primitive.js';
import type { ComparedFirst, Stage } from '../core/generic/stage.js';
import type { GenericKey, IsGeneric, KeepLiterals, OnceKnown } from '../core/generic/while-generic.js';
import type { CasesByName } from './case-map.js';
import type { Discriminant, Discriminated, GivenTagKey, TagKeys } from './discriminant.js';
import type { AllNames, NamesAt } from './names-at.js';
import type { IsTagPath } from './nested-tags.js';

/**
 * The names of a union's cases: the tags of its objects, and its bare literals. A `null` member has no name. It is the
 * constraint on every case argument, so use it to pass cases through your own generics.
 *
 * Use it to list the cases of a union, or to pass them through your own generics.
 *
 * @see {@link ExcludeCases} and {@link ExtractCases}, which take these names.
 * @example
 * ```ts
 * type Names = CaseNames<'idle' | { state: 'new' | 'paid' } | { state: 'lost' } | null>;
 * //=> 'idle' | 'new' | 'paid' | 'lost'
 * ```
 */
export type CaseNames<
  Union extends Discriminated<Union, Key>,
  Key extends GivenTagKey<Union, Key> = Discriminant<Union>,
> = Union | false extends unknown
  ?
      | NameStages<Union, Key>[Stage<Union>]
      | NamesOfConstraint<Union, Key>
      | TagOfParameter<Union, Key>[GenericKey<Union>]
      | KeepLiterals<Union>
  : never;

interface NameStages<in out Union, in out Key> {
  arguments: ComparedFirst<[Union, Key]>;
  known: NamesAt<Union, Key>;
  get generic(): MayBeNamed<Union, Key, IsGeneric<Key, keyof this>>;
  set generic(value: keyof CasesByName<Union, Key>);
}

/** What generic code may read of a name: the tags of the constraint, if the key is known. */
type MayBeNamed<Member, Key, IsGuess> = IsGuess extends true
  ? unknown
  : Member extends NonObject
    ? OnceKnown<Member, Exclude<Member, Nullish>, unknown>
    : Key extends keyof Member
      ? Member[Key]
      : unknown;

/**
 * Lets generic code name a case of its parameter's constraint, which is what a distributive type is judged by.
 * A concrete union takes the first branch and is spared a pass over its members.
 */
type NamesOfConstraint<Union, Key> = ([Union] extends [unknown]
  ? { generic: never }
  : NamesOfEachMember<Union, Key>)[GenericKey<Union>];

type NamesOfEachMember<Union, Key> = Union extends unknown
  ? {
      generic: IsTagPath<Union, Key> extends true
        ? NameStages<Union, Key>[Stage<Union, Key>]
        : AllNames<Union, TagKeys<Union>>;
    }
  : never;

/** Lets generic code give a name that is constrained by `Union['type']`, or by any field while the key waits. */
interface TagOfParameter<in out Union, in out Key> {
  get generic(): never;
  set generic(value: Union[(IsGeneric<Key, keyof this> extends true ? unknown : Key) & keyof Union]);
}
