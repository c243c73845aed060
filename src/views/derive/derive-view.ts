import type { Anything, AnyValue, NonObject } from '../../core/basics/primitive.js';
import type { InferFrom, Settled, Stage } from '../../core/generic/stage.js';
import type { StageWithItems } from '../../core/walk/keep-names.js';
import type { InnermostFirst, IsListOfLists } from '../../core/walk/nested-lists.js';
import type { ObjectsInside, ObjectsInsideOrYielded } from '../../core/walk/objects-inside.js';
import type { ModelArguments, ModelOf, ModelOfOtherType, NoModel } from '../models/any-model.js';
import type { ViewName } from '../models/policy-keys.js';
import type { PlainModel, PlainView } from './plain-view.js';
import type { SealsAnywhere } from './sealing.js';
import type { ViewOfValue } from './walk.js';

/** A view of a model, of a plain type, or of anything that holds them. Index it with `ViewStage`. */
export interface ViewStages<in out Source, in out Which extends ViewName, in out Options> {
  known: Source | keyof Options extends PlainModel
    ? PlainView<Source, Source, Which>
    : 'of' extends keyof Options
      ? OrderedIfListOfLists<ViewOfShape<Options['of'], Source, Which, Options>, Options['of'], Source, Options>
      : OrderedIfListOfLists<ViewOfValue<Source, NoModel, Which, Options, true>, Source, Source, Options>;
  generic: ViewOfConstraint<Source, Which, Options>;
}

/** The seals in a list of lists hold too. */
type OrderedIfListOfLists<View, Shape, Source, Options> =
  IsListOfLists<Shape, keyof Options> extends true
    ? true extends SealsAnywhere<Options, Extract<ObjectsInsideOrYielded<Source>, ModelOf>>
      ? InnermostFirst<View>
      : View
    : View;

export type ViewStage<Source, Options> = StageWithItems<StageOfArguments<Source, Options>, Source>;

/** A value given for a view is the type to infer, unless another argument says better. */
export type InferSource<Source, Options> = InferFrom<
  ViewStage<Source, Options>,
  Source extends ModelOf ? Source['~type'] : Source
>;

type StageOfArguments<Source, Options> = Stage<ModelArguments<Source>, Options[keyof Options]>;

/** Of `any` or `unknown` nothing can be dropped, so the model's own type stands in. */
type ViewOfShape<
  Shape,
  Source,
  Which extends ViewName,
  Options,
  Link = Extract<ObjectsInside<Source>, ModelOf>,
> = Anything extends Shape
  ? ViewOfValue<Source, NoModel, Which, Options, true>
  : ViewOfValue<Shape, [Link] extends [never] ? NoModel : Link, Which, Options, true>;

/** The compiler judges a distributive type by its parameter's constraint, so generic code reads the view of that. */
type ViewOfConstraint<Source, Which extends ViewName, Options> = Source extends ModelOf
  ? ViewOfModelConstraint<Source['~type'], Source, Which, Options>
  : ViewOnceKnown<Source, Which, Options> & ObjectLike<Source>;

type ViewOfModelConstraint<T, Model extends ModelOf, Which extends ViewName, Options> = T extends unknown
  ? ViewOnceKnown<ModelOfOtherType<T, Model>, Which, Options> & ObjectLike<T>
  : never;

type ViewOnceKnown<Source, Which extends ViewName, Options> = Settled<
  ViewStages<Source, Which, Options>,
  StageOfArguments<Source, Options>
>;

/** While the options wait on a type parameter, all that is known of an object's view is that it is one. */
type ObjectLike<T> = T extends NonObject ? AnyValue : T extends object ? object : AnyValue;
