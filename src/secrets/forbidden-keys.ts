import type { KeysAsIn } from '../core/basics/keys.js';
import type { CheckNeeded, OptionMistakes } from '../core/errors/checked.js';
import type { Refuse } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { ModelArguments, TypeOfModel } from '../views/models/any-model.js';
import type { ForbiddenKeysOptions } from './leak-options.js';
import type { AudienceIn, ForbiddenBy, ViewIn } from './rules.js';
import type { UnknownAudience, ValidModels } from './valid-arguments.js';

/**
 * The names of the fields that the `Models` keep out of a view. Use it to check the mask that you give to a query or a
 * validator, so that a secret is never fetched and a forgotten one is an error.
 *
 * It has the models' own fields only, since each table of a query takes its own mask.
 *
 * @see {@link KeyList}, for a list in place of a mask, and {@link NoLeaks}, to check the result.
 *
 * @example
 * ```ts
 * type User = { id: number; mail: string; hash: string };
 * type UserModel = Model<User, { id: 'readOnly'; mail: { readers: 'self' }; hash: 'hidden' }>;
 *
 * type Unwritable = ForbiddenKeys<UserModel, { view: 'create' }>;
 * //=> 'id' | 'hash'
 *
 * const omit = { mail: true, hash: true } satisfies Record<ForbiddenKeys<UserModel>, true>;
 * // @ts-expect-error Property 'mail' is missing
 * const short = { hash: true } satisfies Record<ForbiddenKeys<UserModel>, true>;
 * ```
 */
export type ForbiddenKeys<
  Models extends ValidModels<Models>,
  Options extends ForbiddenKeysConstraints<Options, Models>[CheckNeeded<Options>] = {},
> = ForbiddenKeysStages<Models, Options>[Stage<ModelArguments<Models>, Options[keyof Options]>];

interface ForbiddenKeysStages<in out Models, in out Options> {
  known: OwnForbidden<Models, Options>;
  generic: PropertyKey;
}

/** A model may inherit a policy for a field that its own type lacks. A mask must not name that one. */
type OwnForbidden<Model, Options> = Model extends unknown
  ? KeysAsIn<TypeOfModel<Model>, ForbiddenBy<Model, ViewIn<Options>, AudienceIn<Options>>> &
      KeysOf<TypeOfModel<Model>> &
      PropertyKey
  : never;

interface ForbiddenKeysConstraints<in out Options, in out Models> {
  none: ForbiddenKeysOptions | {};
  full: Refuse<OptionMistakes<Options, ForbiddenKeysOptions> | UnknownAudience<Options, Models>, ForbiddenKeysOptions>;
}
