import type { OrElse } from '../core/basics/option.js';
import type { Refuse } from '../core/errors/mistake.js';
import type { InferFrom, Settled } from '../core/generic/stage.js';
import type { Equals, IsAny } from '../everyday/type-tests.js';
import type { AllowedIn } from './allow.js';
import type { Findings } from './findings.js';
import type { NodesIn } from './graph.js';
import type { MessagesFor } from './leak-messages.js';
import type { RulesFor } from './rules.js';
import type { SearchStage } from './search-stage.js';
import type { ValidLeakOptions, ValidModels, ValidValue } from './valid-arguments.js';

/**
 * `T` itself if it holds nothing that the `Models` forbid, and otherwise an error that names the path. Use it as one
 * line that checks a whole API, or as the parameter of the function that sends a response.
 *
 * The error names the secrets that are nearest to the top. The check finds the leaks that types show, and proves nothing
 * more. An argument of type `any` could hold anything, so its parameter becomes `never`.
 *
 * As the type of a parameter it must stand alone. The compiler cannot infer `T` through `Jsonify`, so a parameter of
 * such a type takes any value. Put `Jsonify<T>` on the result.
 *
 * A model with a policy for no field, with `never` as its type or with `any` as its policies is an error. So is
 * checking `{}`, `never` or `any`.
 *
 * @see {@link Leaks}, for all the paths, and {@link Redacted}, for the type that a response should have.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
 *
 * // @ts-expect-error Leak at 'rename.hash': the field is 'hidden'
 * type Api = NoLeaks<{ rename(name: string): Promise<{ id: number; hash: string }> }, UserModel>;
 *
 * declare function send<T>(body: NoLeaks<T, UserModel>): void;
 * send({ id: 1 });
 * // @ts-expect-error Leak at 'users.hash': the field is 'hidden'
 * send({ users: [{ hash: 'x', postCount: 2 }] });
 * ```
 */
export type NoLeaks<
  T extends ValidValue<T, Models, LeakMessages<T, Models, Options>>,
  Models extends Refuse<NothingToCheck<T, Models, Options>, ValidModels<Models>>,
  Options extends ValidLeakOptions<Options, T, Models> = {},
> =
  SearchStage<T, Models, Options> extends unknown
    ? NoLeaksStages<T, Models, Options>[SearchStage<T, Models, Options>]
    : InferFrom<SearchStage<T, Models, Options>, T>;

interface NoLeaksStages<in out T, in out Models, in out Options> {
  /** Only `never` refuses an argument of type `any`. */
  known: [LeakMessages<T, Models, Options>] extends [never]
    ? T
    : IsAny<T> extends true
      ? never
      : LeakMessages<T, Models, Options>;
  /** Generic code can read a checked `T`, but cannot pass off a `T` of its own as one. */
  generic: T & Settled<NoLeaksStages<T, Models, Options>, SearchStage<T, Models, Options>>;
}

type LeakMessages<T, Models, Options> = LeakMessagesStages<T, Models, Options>[SearchStage<T, Models, Options>];

interface LeakMessagesStages<in out T, in out Models, in out Options> {
  known: MessagesFor<
    Findings<T, RulesFor<Models, Options>, AllowedIn<Options>, 'nearest'>,
    NodesIn<T, RulesFor<Models, Options>>,
    RulesFor<Models, Options>
  >;
  generic: string;
}

/**
 * Only a constraint has these, so a function that sends its argument still takes an empty body. `any` and `never` meet
 * their own constraint, so the next argument bears the error.
 */
type NothingToCheck<T, Models, Options> = [T] extends [infer Given]
  ? [Given] extends [never]
    ? 'Nothing would be checked, since the type is never. Pass the type of your routes'
    : 0 extends 1 & Given
      ? OrElse<LeakMessages<T, Models, Options>, '' extends AllowedIn<Options> ? never : NothingSeenMessage>
      : Equals<Given, {}> extends true
        ? 'Nothing would be checked, since the type is {}. Chain the routes of a Hono app, so that its type has them'
        : never
  : never;

type NothingSeenMessage = 'Nothing would be checked, since the type is any. Pass the type of your routes';
