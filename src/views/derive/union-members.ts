/*
 * What the objects of one union must know of each other. A patch keeps the tag that tells them apart. A seal also
 * refuses the dropped fields of any other member that could pass for its own.
 */

import type { VaryingTags, VaryingTagsAmong } from '../../cases/discriminant.js';
import type { PossibleTags } from '../../cases/tag-candidates.js';
import type { RunTimeNames } from '../../core/basics/keys.js';
import type { IsUnion } from '../../everyday/type-tests.js';
import type { NamesOf, TypeOfModel } from '../models/any-model.js';
import type { ViewName } from '../models/policy-keys.js';
import type { MemberWithModels } from './members.js';
import type { Plan } from './plan.js';
import type { KeptOutline } from './view-outline.js';

export type ObjectsAmong<Members> = Extract<Members, { treatAs: 'object' }>;

/** The options of one object, with what the other `Objects` of its union add: a tag to keep, or more keys to seal. */
export type OptionsInUnion<
  Each extends MemberWithModels,
  Objects extends MemberWithModels,
  Tags,
  Which extends ViewName,
  Options,
> = WithUnionOptions<
  Options,
  Which extends 'patch' ? Exclude<Tags, VaryingTags<TypeOfModel<Each['models']>>> : never,
  true extends Plan<Each['models'], Which, Options>['seal']
    ? [Tags] extends [never]
      ? SecretsOfOtherMembers<
          Objects,
          Pick<Each['type'], KeptKeys<Each, Which, Options>>,
          NamesOf<Each['type']>,
          Which,
          Options
        >
      : never
    : never
>;

/** The tags of a union's objects, or `unknown` if there is only one object. */
export type TagsOf<Objects extends MemberWithModels> =
  IsUnion<Objects> extends true ? VaryingTagsAmong<Objects['type'], PossibleTags<Objects['type']>> : unknown;

type WithUnionOptions<Options, Tags, Sealed> = [Tags | Sealed] extends [never]
  ? Options
  : Options & WithoutEmpty<{ '~tags': Tags; '~sealed': Sealed }>;

/** A value that one member's seal refuses could still pass as another member, which must then refuse it too. */
type SecretsOfOtherMembers<
  Other extends MemberWithModels,
  Shown,
  Names,
  Which extends ViewName,
  Options,
> = Other extends { type: Shown }
  ? Exclude<NamesOf<Other['type']>, RunTimeNames<KeptKeys<Other, Which, Options>> | Names>
  : never;

type KeptKeys<Each extends MemberWithModels, Which extends ViewName, Options> = keyof KeptOutline<
  Each['type'],
  Plan<Each['models'], Which, Options>
> &
  keyof Each['type'];

type WithoutEmpty<Options> = [
  { [Name in keyof Options as [Options[Name]] extends [never] ? never : Name]: Options[Name] },
][0];
