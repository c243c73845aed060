import type { FieldAt, NameKey, Spellings } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsGeneric } from '../core/generic/while-generic.js';
import type { CaseNames } from './case-names.js';
import type { Discriminant, Discriminated, GivenTagKey, TagKeys } from './discriminant.js';
import type { ExtractStages } from './extract-cases.js';
import type { IsTagPath, SplitTagPath, WithField } from './nested-tags.js';

/**
 * The fields of the cases `Names` without their tag. A bare literal has none, so its payload is `{}`.
 *
 * Use it for the argument of a function that builds one case.
 *
 * @see {@link ExtractCases}, which keeps the tag.
 * @example
 * ```ts
 * type Bank = CasePayload<{ via: 'card'; pan: string } | { via: 'bank'; iban: string }, 'bank'>;
 * //=> { iban: string }
 * ```
 */
export type CasePayload<
  Union extends Discriminated<Union, Key>,
  Names extends CaseNames<Union, Key>,
  Key extends GivenTagKey<Union, Key> = Discriminant<Union>,
> = [Union, Names] extends [unknown, unknown]
  ? Payload<ExtractStages<Union, Names, Key>[Stage<Union, Names>], Key>
  : never;

type Payload<Member, Key> = Member extends NonObject
  ? {}
  : IsTagPath<Member, Key> extends true
    ? PayloadInField<Member, SplitTagPath<Member, Key>>
    : {
        [Field in keyof Member as Field extends TagOrGuess<Member, Key, Field> | NameKey
          ? never
          : Field]: Member[Field];
      };

type PayloadInField<Member, Path> = Path extends [infer Head, infer Rest]
  ? WithField<Member, Member, Head, Payload<FieldAt<Member, Head>, Rest>>
  : never;

/** While the key waits, generic code may rely on no field that could be the tag. */
type TagOrGuess<Member, Key, Wait> = IsGeneric<Key, Wait> extends true ? TagKeys<Member> : Spellings<Key>;
