import type { StageWithItems } from '../deep/generic-items.js';
import type { HeldObjects, Objects } from '../deep/inside.js';
import type { InnermostFirst, IsGrid } from '../deep/nested-lists.js';
import type { Anything, AnyValue, Primitive } from '../internal/primitive.js';
import type { InferFrom, Settled, Stage } from '../internal/stage.js';
import type { ModelOf, NoModel, PartsOf, Remodelled } from './any-model.js';
import type { PlainModel, PlainView } from './plain-view.js';
import type { ViewKind } from './policy-keys.js';
import type { SealIn, Walk } from './walk.js';

/** A view of a model, of a plain type, or of anything that holds them. Index it with `ViewStage`. */
export interface Derived<in out Source, in out Kind extends ViewKind, in out Options> {
  known: Source | keyof Options extends PlainModel
    ? PlainView<Source, Source, Kind>
    : 'of' extends keyof Options
      ? InOrder<ViewOfShape<Options['of'], Source, Kind, Options>, Options['of'], Source, Options>
      : InOrder<Walk<Source, NoModel, Kind, Options, true>, Source, Source, Options>;
  generic: ByConstraint<Source, Kind, Options>;
}

/** The seals in a list of lists hold too. */
type InOrder<View, Shape, Source, Options> =
  IsGrid<Shape, keyof Options> extends true
    ? true extends SealIn<Options, Extract<HeldObjects<Source>, ModelOf>>
      ? InnermostFirst<View>
      : View
    : View;

export type ViewStage<Source, Options> = StageWithItems<OwnStage<Source, Options>, Source>;

/** A value given for a view is the type to infer, unless another argument says better. */
export type InferSource<Source, Options> = InferFrom<
  ViewStage<Source, Options>,
  Source extends ModelOf ? Source['~type'] : Source
>;

type OwnStage<Source, Options> = Stage<PartsOf<Source>, Options[keyof Options]>;

/** Of `any` or `unknown` nothing can be dropped, so the model's own type stands in. */
type ViewOfShape<
  Shape,
  Source,
  Kind extends ViewKind,
  Options,
  Link = Extract<Objects<Source>, ModelOf>,
> = Anything extends Shape
  ? Walk<Source, NoModel, Kind, Options, true>
  : Walk<Shape, [Link] extends [never] ? NoModel : Link, Kind, Options, true>;

/** Lets generic code read the view of its parameter's constraint, which is what a distributive type is judged by. */
type ByConstraint<Source, Kind extends ViewKind, Options> = Source extends ModelOf
  ? ByOwnConstraint<Source['~type'], Source, Kind, Options>
  : Once<Source, Kind, Options> & ObjectLike<Source>;

type ByOwnConstraint<T, Model extends ModelOf, Kind extends ViewKind, Options> = T extends unknown
  ? Once<Remodelled<T, Model>, Kind, Options> & ObjectLike<T>
  : never;

type Once<Source, Kind extends ViewKind, Options> = Settled<Derived<Source, Kind, Options>, OwnStage<Source, Options>>;

/** While the options wait on a type parameter, all that is known of an object's view is that it is one. */
type ObjectLike<T> = T extends Primitive ? AnyValue : T extends object ? object : AnyValue;
