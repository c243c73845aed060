/*
 * The constraints that `Leaks`, `NoLeaks` and `Redacted` share.
 */

import type { IsAny } from '../core/basics/compare.js';
import type { Option } from '../core/basics/option.js';
import type { CheckNeeded, OptionMistakes } from '../core/errors/checked.js';
import type { Refuse } from '../core/errors/mistake.js';
import type { NotModel } from '../core/errors/not-model.js';
import type { SimilarWords } from '../core/errors/similar-words.js';
import type { Stage } from '../core/generic/stage.js';
import type { ModelOf } from '../views/models/any-model.js';
import type { AudienceMistakes, Audiences } from '../views/models/audiences.js';
import type { AllowedBelow, EndlessKeys, Findings, PathOf } from './findings.js';
import type { AnyNode, IsUnknowable, NodesIn } from './graph.js';
import type { LeakOptions } from './leak-options.js';
import type { KeyAsSegment } from './leak-paths.js';
import type { AnyLeakRules, RulesFor } from './rules.js';

/** The constraint of the value's type. It also bears the error for `never` and `any`, which meet the models' own. */
export type ValidValue<T, Models> = NotModel<T> & Refuse<MissingModels<Models>>;

type MissingModels<Models> = [Models] extends [infer Given]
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

export type ValidLeakOptions<Options, T, Models> = LeakOptionConstraints<Options, T, Models>[CheckNeeded<Options>];

interface LeakOptionConstraints<in out Options, in out T, in out Models> {
  none: LeakOptions | {};
  full: Refuse<OptionMistakes<Options, LeakOptions> | UnknownAudience<Options, Models>, LeakOptions> &
    AllowStages<Options, T, Models>[Stage<T, Models>];
}

export type UnknownAudience<Options, Models> = 'as' extends keyof Options
  ? AudienceMistakes<Options['as'], Audiences<Models>>
  : never;

interface AllowStages<in out Options, in out T, in out Models> {
  known: Refuse<AllowMistakes<Option<Options, 'allow'>, T, RulesFor<Models, Options>>>;
  generic: unknown;
}

type AllowMistakes<Path, T, Rules extends AnyLeakRules> = Path extends string
  ? string extends Path
    ? `'allow' takes a union of paths, such as 'login.token'`
    : true extends (Path extends '' ? IsUnknowable<T, Rules> : IsAllowNeeded<NodesIn<T, Rules>, Path, Rules>)
      ? never
      : `Nothing leaks at '${Path}'. ${AllowAdvice<SimilarWords<Path, PathOf<Findings<T, Rules, never, 'all'>>>>}`
  : never;

type AllowAdvice<Meant> = [Meant] extends [never] ? `Remove it from 'allow'` : `Did you mean '${Meant & string}'?`;

/** Follows one path, and says whether a field that leaks is at its end. */
type IsAllowNeeded<Each extends AnyNode, Path, Rules extends AnyLeakRules> = Each extends unknown
  ? Path extends KeyAsSegment<Each['leaking'] | EndlessKeys<Each, Rules, never>>
    ? true
    : IsAllowNeededBelow<Each['object'], keyof Each['object'], Path, Rules>
  : never;

type IsAllowNeededBelow<T, Key extends keyof T, Path, Rules extends AnyLeakRules> = Key extends unknown
  ? AllowedBelow<Path, Key> extends never
    ? false
    : IsAllowNeeded<NodesIn<T[Key], Rules>, AllowedBelow<Path, Key>, Rules>
  : never;
