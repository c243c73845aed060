import type { IsAny } from '../core/basics/compare.js';
import type { FieldAt } from '../core/basics/keys.js';
import type { Option } from '../core/basics/option.js';
import type { Refuse } from '../core/errors/mistake.js';
import type { InferFrom, Settled } from '../core/generic/stage.js';
import type { PoliciesOf } from '../views/models/inheritance.js';
import type { ForbiddingShorthands, Mode, PolicyIn } from '../views/models/policy-keys.js';
import type { Findings } from './findings.js';
import type { ForbiddenFields } from './forbidden-fields.js';
import type { Finding } from './leak-paths.js';
import type { AnyLeakRules, RulesFor } from './rules.js';
import type { SearchStage } from './search-stage.js';
import type { ValidLeakOptions, ValidModels, ValidValue } from './valid-arguments.js';

/**
 * `T` itself if it holds nothing that the `Models` forbid, and otherwise an error that names the path. Use it as one
 * line that checks a whole API, or as the parameter of the function that sends a response.
 *
 * The error names the leaks that are nearest to the top.
 *
 * @see `Leaks`, for all the paths, and `Redacted`, for the type that a response should have.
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
  T extends ValidValue<T, Models> & Refuse<LeakMessages<T, Models, Options>>,
  Models extends ValidModels<Models> & Refuse<LeakMessageOfAny<T, Models, Options>>,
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
  known: LeakMessage<
    Findings<T, RulesFor<Models, Options>, Option<Options, 'allow'>, 'nearest'>,
    RulesFor<Models, Options>
  >;
  generic: string;
}

/** `any` meets its own constraint, so the next argument bears the error. */
type LeakMessageOfAny<T, Models, Options> = 0 extends 1 & T ? LeakMessages<T, Models, Options> : never;

type LeakMessage<Each extends Finding, Rules extends AnyLeakRules> = Each extends { path: '' }
  ? 'Leak: the value could be anything, so it cannot be checked. Give it a type'
  : `Leak at '${Each['path']}': ${LeakReason<Each['object'], Each['key'], Rules>}, or add the path to 'allow'`;

type LeakReason<T, Key, Rules extends AnyLeakRules> = [
  ForbiddenFields<T, Key & keyof T & Rules['secrets'], Rules>,
] extends [never]
  ? 'the check cannot see all that the field holds. Give it a type'
  : `the field is ${PolicyText<PolicyAt<PoliciesOf<FieldAt<Rules['forbidding'], Key>>, Key>, Rules['view']>}`;

type PolicyAt<Policies, Key> = Policies extends unknown ? (Key extends keyof Policies ? Policies[Key] : {}) : never;

type PolicyText<Policy, View extends Mode> = View extends unknown
  ? 'forbidden' extends PolicyIn<Policy, View>
    ? `${ForbiddingWords<Policy, View>}. Remove it`
    : (View extends 'get' ? 'readers' : 'writers') extends infer List extends keyof Policy & string
      ? `only for its '${List}'. Remove it, name the audience with 'as'`
      : `omitted by its model's 'base'. Remove it`
  : never;

/** The shorthand that forbids the field, or else the mode written out. */
type ForbiddingWords<Policy, View extends Mode> = (
  Policy extends { access: infer Access }
    ? Access
    : Policy
) extends infer Shorthand extends ForbiddingShorthands[View]
  ? `'${Shorthand}'`
  : `{ ${View}: 'forbidden' }`;
