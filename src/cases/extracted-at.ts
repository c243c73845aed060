/*
 * The named cases of a union that is known, at a key or a path. `ExtractCases` and `CaseMap` share it.
 */

import type { FieldAt, KeySpellings, Remainder } from '../core/basics/keys.js';
import type { NonObject, Nullish } from '../core/basics/primitive.js';
import type { OwnTagKey } from './discriminant.js';
import type { AllNames } from './names-at.js';
import type { SplitTagPath, WithFieldNarrowed } from './nested-tags.js';
import type { Closed, ExtractedByPattern, HasPatternTag, HasTagAt, OpenPrimitives } from './open-unions.js';
import type { SelectCases } from './select-cases.js';

export type ExtractedAt<Union, Names, Key, Path = SplitTagPath<Union, Key>> = Path extends [unknown, unknown]
  ? ExtractedInField<Union, Names, Path[0], Path[1]>
  :
      | Extracted<Closed<Union, OwnTagKey<Union, Key>>, Names, OwnTagKey<Union, Key>>
      | Extract<OpenPrimitives<Union>, Names>;

type ExtractedInField<Member, Names, Head, Rest> = Member extends NonObject
  ? Extract<Member, Names>
  : Head extends KeySpellings<Member>
    ? WithFieldNarrowed<Member, Head, ExtractedIfTagged<FieldAt<Member, Head>, Names, Rest>>
    : never;

type ExtractedIfTagged<Value, Names, Key> = Value extends Nullish
  ? never
  : HasTagAt<Value, Key> extends true
    ? ExtractedAt<Value, Names, Key>
    : never;

type Extracted<Union, Names, Key> =
  HasPatternTag<Union, Key> extends true
    ? ExtractedByPattern<Union, Key, Names>
    : SelectCases<Union, Key & PropertyKey, Names, Remainder<AllNames<Union, Key>, Names>>;
