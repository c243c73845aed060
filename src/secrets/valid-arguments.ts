/*
 * The constraints that `Leaks`, `NoLeaks` and `Redacted` share.
 */

import type { CheckNeeded, OptionMistakes } from '../internal/checked.js';
import type { IsAny } from '../internal/compare.js';
import type { Refuse } from '../internal/mistake.js';
import type { Near } from '../internal/near.js';
import type { NotModel } from '../internal/not-model.js';
import type { Option } from '../internal/option.js';
import type { Stage } from '../internal/stage.js';
import type { ModelOf } from '../views/any-model.js';
import type { AudienceMistakes, Audiences } from '../views/audiences.js';
import type { AllowedBelow, EndlessKeys, Findings, PathOf } from './findings.js';
import type { AnyNode, IsUnseen, NodesIn } from './graph.js';
import type { LeakOptions } from './leak-options.js';
import type { AnyRules, RulesFor } from './rules.js';
import type { Segment } from './trails.js';

/** The constraint of the value's type. It also bears the error for `never` and `any`, which meet the models' own. */
export type ValidValue<T, Models> = NotModel<T> & Refuse<MissingModels<Models>>;

export type MissingModels<Models> = [Models] extends [infer Given]
  ? true extends IsAny<Given> | ([Given] extends [never] ? true : false)
    ? 'No models were given, so nothing would be checked. Pass Model<A> | Model<B>'
    : never
  : never;

export type ValidModels<Models> = Refuse<NotModels<Models>, ModelOf>;

type NotModels<Models> = [Models] extends [infer Given]
  ? Given extends ModelOf
    ? never
    : 'This is a plain type, which has no policies. Pass a union of models, as in Model<A, Policies> | Model<B>'
  : never;

export type ValidLeakOptions<Options, T, Models> = OptionChecks<Options, T, Models>[CheckNeeded<Options>];

interface OptionChecks<in out Options, in out T, in out Models> {
  none: LeakOptions | {};
  full: Refuse<OptionMistakes<Options, LeakOptions> | UnknownAudience<Options, Models>, LeakOptions> &
    AllowChecks<Options, T, Models>[Stage<T, Models>];
}

export type UnknownAudience<Options, Models> = 'as' extends keyof Options
  ? AudienceMistakes<Options['as'], Audiences<Models>>
  : never;

interface AllowChecks<in out Options, in out T, in out Models> {
  known: Refuse<AllowMistakes<Option<Options, 'allow'>, T, RulesFor<Models, Options>>>;
  generic: unknown;
}

type AllowMistakes<Path, T, Rules extends AnyRules> = Path extends string
  ? string extends Path
    ? `'allow' takes a union of paths, such as 'login.token'`
    : true extends (Path extends '' ? IsUnseen<T, Rules> : IsNeeded<NodesIn<T, Rules>, Path, Rules>)
      ? never
      : `Nothing leaks at '${Path}'. ${Advice<Near<Path, PathOf<Findings<T, Rules, never, 'all'>>>>}`
  : never;

type Advice<Meant> = [Meant] extends [never] ? `Remove it from 'allow'` : `Did you mean '${Meant & string}'?`;

/** Follows one path, and says whether a field that leaks is at its end. */
type IsNeeded<Each extends AnyNode, Path, Rules extends AnyRules> = Each extends unknown
  ? Path extends Segment<Each['leaking'] | EndlessKeys<Each, Rules, never>>
    ? true
    : IsNeededBelow<Each['object'], keyof Each['object'], Path, Rules>
  : never;

type IsNeededBelow<T, Key extends keyof T, Path, Rules extends AnyRules> = Key extends unknown
  ? AllowedBelow<Path, Key> extends never
    ? false
    : IsNeeded<NodesIn<T[Key], Rules>, AllowedBelow<Path, Key>, Rules>
  : never;
