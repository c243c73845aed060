import type { IsAny } from '../core/basics/compare.js';
import type { Nullish, Primitive } from '../core/basics/primitive.js';
import type { GenericKey, IsGeneric, KeepLiterals } from '../core/generic/while-generic.js';
import type {
  Discriminant,
  DiscriminantMistake,
  Discriminated,
  GivenTagKey,
  ObjectsIn,
  OwnTagKey,
  TagKeys,
} from './discriminant.js';
import type { Closed } from './open-unions.js';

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
      | NamesOrMistake<Union, OwnTagKey<Union, Key>>
      | NamesOfConstraint<Union>
      | TagOfParameter<Union, Key>[GenericKey<Union>]
      | KeepLiterals<Union>
  : never;

/** The mistake is repeated here so that it also reaches the callers of a user's generic wrapper. */
type NamesOrMistake<Union, Key> = [DiscriminantMistake<Union, Key>] extends [never]
  ? [Key] extends [keyof ObjectsIn<Closed<Union, Key>>]
    ? AllNames<Closed<Union, Key>, Key>
    : // An unknown key is reported where it stands, which the compiler reaches only if the names pass.
      unknown
  : DiscriminantMistake<Union, Key>;

export type AllNames<Union, Key> =
  IsAny<Union> extends true
    ? Union
    :
        | ObjectsIn<Union>[Key & keyof ObjectsIn<Union>]
        | ([Union] extends [object] ? never : Exclude<Extract<Union, Primitive>, Nullish>);

/**
 * Lets generic code name a case of its parameter's constraint, which is what a distributive type is judged by.
 * A concrete union takes the first branch and is spared a pass over its members.
 */
type NamesOfConstraint<Union> = ([Union] extends [unknown]
  ? { generic: never }
  : NamesOfEachMember<Union>)[GenericKey<Union>];

type NamesOfEachMember<Union> = Union extends unknown ? { generic: AllNames<Union, TagKeys<Union>> } : never;

/** Lets generic code give a name that is constrained by `Union['type']`, or by any field while the key waits. */
interface TagOfParameter<in out Union, in out Key> {
  get generic(): never;
  set generic(value: Union[(IsGeneric<Key, keyof this> extends true ? unknown : Key) & keyof Union]);
}
