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
  ? NameStages<Union, Key>[Stage<Union>] | AcceptedNames<Union, Key>[GenericKey<Union>] | KeepLiterals<Union>
  : never;

interface NameStages<in out Union, in out Key> {
  arguments: ComparedFirst<[Union, Key]>;
  known: NamesAt<Union, Key>;
  get generic(): MayBeNamed<Union, Key>;
  set generic(value: keyof CasesByName<Union, Key>);
}

/** What generic code may read of a name: the bare literals of the constraint, and its tags if the key is known. */
type MayBeNamed<Member, Key> = Member extends NonObject
  ? OnceKnown<Member, ReadAsName<Exclude<Member, Nullish>>, unknown>
  : Key extends keyof Member
    ? ReadAsName<Member[Key]>
    : Key extends `${infer Head}.${infer Rest}`
      ? Head extends keyof Member
        ? MayBeNamed<Member[Head], Rest>
        : unknown
      : unknown;

/** Released code indexes a table with `name as string`, whatever the tag is. So a name may always be a string. */
type ReadAsName<Tag> = Tag extends string ? Tag : Tag extends PropertyKey ? Tag | string : unknown;

/**
 * What generic code may give as a name, though it never reads one as such. That is a name of the parameter's constraint,
 * or one that is constrained by `Union['type']`, or by any field while the key waits.
 */
interface AcceptedNames<in out Union, in out Key> {
  get generic(): never;
  set generic(value:
    | NamesOfConstraint<Union, Key>[GenericKey<Union>]
    | Union[(IsGeneric<Key, keyof this> extends true ? unknown : Key) & keyof Union],);
}

/** A distributive type is judged by its parameter's constraint. The key may still wait, so each literal field counts. */
type NamesOfConstraint<Union, Key> = Union extends unknown
  ? {
      generic: IsTagPath<Union, Key> extends true
        ? NameStages<Union, Key>[Stage<Union, Key>]
        : AllNames<Union, TagKeys<Union>>;
    }
  : never;
