import type { Option } from '../core/basics/option.js';
import type { CheckNeeded } from '../core/errors/checked.js';
import type { Mistake, Refuse } from '../core/errors/mistake.js';
import type { ObjectsInside } from '../core/walk/objects-inside.js';
import type { SearchForModels } from './derive/search.js';
import type { ModelOf, NamesOf, TypeOfModel } from './models/any-model.js';
import type { AudienceMistakes, Audiences } from './models/audiences.js';
import type { SettingsOf } from './models/inheritance.js';
import type { ModelsThatDeclare } from './models/match.js';
import type { StandingOptionMistakes } from './models/valid-settings.js';
import type { FieldsOf } from './view-options.js';

/** The constraint of a view's options argument. */
export type CheckedView<Options, Allowed, Source> = ViewOptionConstraints<
  Options,
  Allowed,
  Source
>[CheckNeeded<Options>];

interface ViewOptionConstraints<in out Options, in out Allowed, in out Source> {
  none: Allowed | {};
  full:
    | Refuse<ViewMistakes<Options, Allowed, Source>, Allowed>
    | ('of' extends keyof Options ? AllowedWithShape<Options, Allowed, Source> : never);
}

/** With `of`, a list of fields may also name those of the shape. */
type AllowedWithShape<Options, Allowed, Source, Fields = FieldsOf<Options['of' & keyof Options]>> = Options extends
  | { fields: PropertyKey }
  | { omit: PropertyKey }
  ? WithMoreFields<Allowed, Fields> extends infer Wider
    ? [ViewMistakes<Options, Wider, Source>] extends [never]
      ? Wider
      : never
    : never
  : never;

type WithMoreFields<Allowed, Fields> = {
  [Name in keyof Allowed]: Name extends 'fields' | 'omit' ? Allowed[Name] | Fields : Allowed[Name];
};

type ViewMistakes<Options, Allowed, Source> =
  | StandingOptionMistakes<Options, Allowed>
  | ('as' extends keyof Options
      ? AudienceMistakes<Options['as'], Audiences<Source | Option<Options, 'models'>>>
      : never)
  | ('of' extends keyof Options
      ? ShapeMistake<Options['of'], Extract<ObjectsInside<Source>, ModelOf>, Option<Options, 'models'>>
      : never);

/** A shape that has nothing of the model would come back unchanged, unless a strict model empties it. */
type ShapeMistake<Shape, Models, Listed> = [Models] extends [never]
  ? never
  : [ObjectsInside<Shape>] extends [never]
    ? never
    : true extends IsStrict<Models> | SearchForModels<ObjectsInside<Shape>, 'get', { '~near': Models | Listed }>
      ? never
      : [ModelsThatDeclare<NamesOf<ObjectsInside<Shape>>, Models>] extends [never]
        ? Mistake<`The shape in 'of' has none of the model's fields`, NamesOf<TypeOfModel<Models>>>
        : never;

type IsStrict<Models> = Models extends unknown ? Option<SettingsOf<Models>, 'strict'> : never;
