/*
 * The constraints that `Leaks`, `NoLeaks` and `Redacted` share.
 */

import type { FieldNames, Spellings } from '../core/basics/keys.js';
import type { OrElse } from '../core/basics/option.js';
import type { CheckNeeded, NotModel, OptionMistakes } from '../core/errors/checked.js';
import type { Refuse, UnknownWord } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { ModelOf } from '../views/models/any-model.js';
import type { AudienceMistakes, Audiences, WithLinkedModels } from '../views/models/audiences.js';
import type { AllowedIn } from './allow.js';
import type { LeakOptions } from './leak-options.js';
import type { TypeForApp } from './packages.js';
import type { AllowMistakes } from './stale-allow.js';

/**
 * The constraint of the value's type. It also bears the error for `never` and `any`, which meet the models' own. The
 * `Lesser` mistakes only show if there is no other.
 */
export type ValidValue<T, Models, Lesser = never> = NotModel<T> &
  Refuse<OrElse<MissingModels<Models> | WholeApp<T>, Lesser>>;

/** An oRPC router is a plain object of procedures. */
type WholeApp<T> = [T] extends [infer Given]
  ? Given extends object
    ? AppMessage<
        | TypeForApp<Given>
        | ([Given[keyof Given]] extends [{ '~orpc': unknown }] ? TypeForApp<Given[keyof Given]> : never)
      >
    : never
  : never;

type AppMessage<Instead> = `This is a whole app, whose type does not show what it sends. Check ${Instead & string}`;

type MissingModels<Models> = [Models] extends [infer Given]
  ? true extends IsAny<Given> | ([Given] extends [never] ? true : false)
    ? 'No models were given, so nothing would be checked. Pass Model<A> | Model<B>'
    : never
  : never;

export type ValidModels<Models> = Refuse<NotModels<Models>, ModelOf>;

type NotModels<Models> = [Models] extends [infer Given]
  ? [Given] extends [ModelOf]
    ? IsAny<Given> extends true
      ? never
      : BrokenModel<WithLinkedModels<Given>>
    : 'This is a plain type, which has no policies. Pass a union of models, as in Model<A, Policies> | Model<B>'
  : never;

/** A wrapper may have made such a model without the checks of `Model`. It would let its secrets through. */
type BrokenModel<Each> = Each extends ModelOf
  ? [Each['~type']] extends [never]
    ? 'A model has never as its type, so nothing would be checked. Give it the type of its rows'
    : IsAny<Each['~policies']> extends true
      ? 'A model has any as its policies, so nothing would be checked. Give it a table of policies'
      : UnknownWord<
          Exclude<FieldNames<Each['~policies']>, Spellings<KeysOf<Each['~type']>>>,
          'field in a model',
          KeysOf<Each['~type']>
        >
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
  known: Refuse<AllowMistakes<AllowedIn<Options>, T, Models, Options>>;
  generic: unknown;
}
