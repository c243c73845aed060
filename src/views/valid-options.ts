import type { Objects } from '../deep/inside.js';
import type { CheckNeeded, OptionMistakes } from '../internal/checked.js';
import type { IsUnion } from '../internal/compare.js';
import type { Mistake, Refuse, UnknownKey } from '../internal/mistake.js';
import type { Option } from '../internal/option.js';
import type { ModelOf, TypeOf } from './any-model.js';
import type { AudienceMistakes, Audiences } from './audiences.js';
import type { NamesOf } from './candidates.js';
import type { SettingsOf } from './inheritance.js';
import type { Knowing } from './match.js';
import type { Search } from './search.js';
import type { FieldsOf, ModelSettings, StandingOptions } from './view-options.js';

/** The constraint of a view's options argument. */
export type CheckedView<Options, Allowed, Source> = ViewChecks<Options, Allowed, Source>[CheckNeeded<Options>];

interface ViewChecks<in out Options, in out Allowed, in out Source> {
  none: Allowed | {};
  full:
    | Refuse<ViewMistakes<Options, Allowed, Source>, Allowed>
    | ('of' extends keyof Options ? WithShape<Options, Allowed, Source> : never);
}

/** With `of`, a list of fields may also name those of the shape. */
type WithShape<Options, Allowed, Source, Fields = FieldsOf<Options['of' & keyof Options]>> = Options extends
  | { fields: PropertyKey }
  | { omit: PropertyKey }
  ? Widened<Allowed, Fields> extends infer Wider
    ? [ViewMistakes<Options, Wider, Source>] extends [never]
      ? Wider
      : never
    : never
  : never;

type Widened<Allowed, Fields> = {
  [Name in keyof Allowed]: Name extends 'fields' | 'omit' ? Allowed[Name] | Fields : Allowed[Name];
};

type ViewMistakes<Options, Allowed, Source> =
  | Mistakes<Options, Allowed>
  | ('as' extends keyof Options
      ? AudienceMistakes<Options['as'], Audiences<Source | Option<Options, 'models'>>>
      : never)
  | ('of' extends keyof Options
      ? ShapeMistake<Options['of'], Extract<Objects<Source>, ModelOf>, Option<Options, 'models'>>
      : never);

/** A shape that has nothing of the model would come back unchanged, unless a strict model empties it. */
type ShapeMistake<Shape, Models, Listed> = [Models] extends [never]
  ? never
  : [Objects<Shape>] extends [never]
    ? never
    : true extends IsStrict<Models> | Search<Objects<Shape>, 'get', { '~near': Models | Listed }>
      ? never
      : [Knowing<NamesOf<Objects<Shape>>, Models>] extends [never]
        ? Mistake<`The shape in 'of' has none of the model's fields`, NamesOf<TypeOf<Models>>>
        : never;

type IsStrict<Models> = Models extends unknown ? Option<SettingsOf<Models>, 'strict'> : never;

/** The constraint of a model's settings. */
export type ValidSettings<T, Settings> = SettingChecks<T, Settings>[CheckNeeded<Settings>];

interface SettingChecks<in out T, in out Settings> {
  none: ModelSettings<T> | {};
  full: Refuse<SettingMistakes<T, Settings, keyof Settings>, ModelSettings<T>>;
}

type SettingMistakes<T, Settings, Name extends keyof Settings> = Name extends 'base' | 'defaults'
  ? Mistakes<NonNullable<Settings[Name]>, StandingOptions<T>>
  : Name extends 'extends'
    ? ParentMistake<T, NonNullable<Settings[Name]>>
    : Name extends 'strict'
      ? never
      : UnknownKey<Settings, Name, 'setting', keyof ModelSettings<T>>;

type ParentMistake<T, Parent> = [Parent] extends [ModelOf]
  ? IsUnion<Parent> extends true
    ? 'A model extends one model, not a union'
    : [Knowing<NamesOf<T>, Parent>] extends [never]
      ? Mistake<'The type has none of the fields of the model that it extends', NamesOf<TypeOf<Parent>>>
      : never
  : `'extends' takes a model. Write Model<T>`;

type Mistakes<Options, Allowed> =
  | OptionMistakes<Options, Allowed>
  | ([Option<Options, 'models'>] extends [ModelOf]
      ? never
      : `'models' takes a union of models. Write Model<A> | Model<B>`)
  | ('fields' | 'omit' extends keyof Options ? `Give 'fields' or 'omit', not both` : never);
