/*
 * The names of the cases of a union that is known, at a key or a path.
 */

import type { NonObject, Nullish } from '../core/basics/primitive.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { DiscriminantMistake, HasOnlyObjects, ObjectsIn, OwnTagKey } from './discriminant.js';
import type { FieldOfCases, SplitTagPath } from './nested-tags.js';
import type { Closed, WithoutOpenPrimitives } from './open-unions.js';

export type NamesAt<Union, Key> =
  SplitTagPath<Union, Key> extends [infer Head, infer Rest]
    ? NamesAt<Exclude<FieldOfCases<Union, Head>, Nullish>, Rest> | BareNames<WithoutOpenPrimitives<Union>>
    : NamesOrMistake<Union, OwnTagKey<Union, Key>>;

/** The mistake is repeated here so that it also reaches the callers of a user's generic wrapper. */
type NamesOrMistake<Union, Key> = [DiscriminantMistake<Union, Key>] extends [never]
  ? [Key] extends [keyof ObjectsIn<Closed<Union, Key>>]
    ? AllNames<Closed<Union, Key>, Key>
    : // An unknown key is reported where it stands, which the compiler reaches only if the names pass.
      unknown
  : DiscriminantMistake<Union, Key>;

export type AllNames<Union, Key> =
  IsAny<Union> extends true ? Union : ObjectsIn<Union>[Key & keyof ObjectsIn<Union>] | BareNames<Union>;

type BareNames<Union> = HasOnlyObjects<Union> extends true ? never : Exclude<Extract<Union, NonObject>, Nullish>;
