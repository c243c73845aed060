import type { IsAny } from '../internal/compare.js';
import type { FieldAt } from '../internal/keys.js';
import type { Refuse } from '../internal/mistake.js';
import type { Option } from '../internal/option.js';
import type { InferFrom, Settled } from '../internal/stage.js';
import type { PoliciesOf } from '../views/inheritance.js';
import type { Forbidding } from '../views/policy-keys.js';
import type { Findings } from './findings.js';
import type { ForbiddenFields } from './forbidden-fields.js';
import type { AnyRules, RulesFor } from './rules.js';
import type { SearchStage } from './search-stage.js';
import type { Finding } from './trails.js';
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
  T extends ValidValue<T, Models> & Refuse<Complaints<T, Models, Options>>,
  Models extends ValidModels<Models> & Refuse<ComplaintOfAny<T, Models, Options>>,
  Options extends ValidLeakOptions<Options, T, Models> = {},
> =
  SearchStage<T, Models, Options> extends unknown
    ? Verdict<T, Models, Options>[SearchStage<T, Models, Options>]
    : InferFrom<SearchStage<T, Models, Options>, T>;

interface Verdict<in out T, in out Models, in out Options> {
  /** Only `never` refuses an argument of type `any`. */
  known: [Complaints<T, Models, Options>] extends [never]
    ? T
    : IsAny<T> extends true
      ? never
      : Complaints<T, Models, Options>;
  /** Generic code can read a checked `T`, but cannot pass off a `T` of its own as one. */
  generic: T & Settled<Verdict<T, Models, Options>, SearchStage<T, Models, Options>>;
}

type Complaints<T, Models, Options> = Complaining<T, Models, Options>[SearchStage<T, Models, Options>];

interface Complaining<in out T, in out Models, in out Options> {
  known: Complaint<
    Findings<T, RulesFor<Models, Options>, Option<Options, 'allow'>, 'nearest'>,
    RulesFor<Models, Options>
  >;
  generic: string;
}

/** `any` meets its own constraint, so the next argument bears the error. */
type ComplaintOfAny<T, Models, Options> = 0 extends 1 & T ? Complaints<T, Models, Options> : never;

type Complaint<Each extends Finding, Rules extends AnyRules> = Each extends { path: '' }
  ? 'Leak: the value could be anything, so it cannot be checked. Give it a type'
  : `Leak at '${Each['path']}': ${Reason<Each['object'], Each['key'], Rules>}, or add the path to 'allow'`;

type Reason<T, Key, Rules extends AnyRules> = [ForbiddenFields<T, Key & keyof T & Rules['secrets'], Rules>] extends [
  never,
]
  ? 'the check cannot see all that the field holds. Give it a type'
  : `the field is ${PolicyText<PolicyAt<PoliciesOf<FieldAt<Rules['forbidding'], Key>>, Key>, Rules['view']>}`;

type PolicyAt<Policies, Key> = Policies extends unknown ? (Key extends keyof Policies ? Policies[Key] : {}) : never;

type PolicyText<Policy, View extends string> = View extends unknown
  ? Policy extends { [Name in View]: 'forbidden' }
    ? `{ ${View}: 'forbidden' }. Remove it`
    : Policy extends Forbidding[View & keyof Forbidding] | { access: Forbidding[View & keyof Forbidding] }
      ? `'${(Policy extends { access: infer Access } ? Access : Policy) & string}'. Remove it`
      : (View extends 'get' ? 'readers' : 'writers') extends infer List extends keyof Policy & string
        ? `only for its '${List}'. Remove it, name the audience with 'as'`
        : `omitted by its model's 'base'. Remove it`
  : never;
