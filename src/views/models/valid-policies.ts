import type { FieldAt, InheritedAt, KeySpellings, KeyTable, Spellings } from '../../core/basics/keys.js';
import type { Option } from '../../core/basics/option.js';
import type { Anything, NonObject } from '../../core/basics/primitive.js';
import type { Quoted, Refuse, UnknownKey, UnknownValue, UnknownWord } from '../../core/errors/mistake.js';
import type { Stage } from '../../core/generic/stage.js';
import type { WhileGeneric } from '../../core/generic/while-generic.js';
import type { IsAny } from '../../everyday/type-tests.js';
import type { KeysOf } from '../../objects/keys-of.js';
import type { ModelOf, NamesOf } from './any-model.js';
import type { PoliciesOf, SettingsOf } from './inheritance.js';
import type { FieldModes, FieldPolicy } from './policies.js';
import type { Direction } from './retyping.js';
import type { LinkMistake } from './valid-link.js';

/**
 * The policies of a model of `T`. Given the `Policies` too, it checks them for the callers of your wrapper, as `Model`
 * does. Without them, a misspelt field passes beside a right one.
 *
 * Use it to pass a table of policies through your own generics.
 *
 * @example
 * ```ts
 * type Response<T, Policies extends ModelPolicies<T, Policies>> = GetView<Model<T, Policies>>;
 * type Public = Response<{ id: number; token: string }, { token: 'writeOnly' }>;
 * //=> { id: number }
 * // @ts-expect-error Unknown field 'tokne'. Did you mean 'token'?
 * type Careless = Response<{ id: number; token: string }, { id: 'readOnly'; tokne: 'writeOnly' }>;
 * ```
 */
export type ModelPolicies<T, Policies = {}> =
  | Refuse<MistakesIfGiven<T, Policies>, KeyTable<KeysOf<T>, FieldPolicy>>
  | WhileGeneric<T, { [key: PropertyKey]: FieldPolicy }>;

type MistakesIfGiven<T, Policies> = [Policies] extends [infer Given]
  ? PolicyTableMistakes<T, Given, keyof Given>
  : never;

/**
 * Refuses unknown fields, modes and policies, links to a model of another type, and under `strict` a missing policy.
 */
export type ValidPolicies<T, Policies> = ValidPoliciesStages<T, Policies>[Stage<T, Policies>];

interface ValidPoliciesStages<in out T, in out Policies> {
  known: RefuseButOffer<PolicyTableMistakes<T, Policies, keyof Policies>, PoliciesToOffer<T, Policies>>;
  generic: ModelPolicies<T>;
}

/** `Words` are there for completions. With no mistake found, `{}` spares the comparison with them. */
type RefuseButOffer<Found, Words> = Refuse<Found, Words | EmptyIfNoMistake<Found>>;

type EmptyIfNoMistake<Found> = ([Found] extends [never] ? {} : never) | WhileGeneric<Found, {}>;

/**
 * The constraint of a model's type, which is the one argument that is always there to bear an error. It takes those
 * that the others cannot: `never` meets any constraint, and a default is not checked.
 */
export type ValidModel<T, Policies, Settings> = ValidModelStages<T, Policies, Settings>[Stage<T, Policies>];

interface ValidModelStages<in out T, in out Policies, in out Settings> {
  known: Refuse<
    | TypeMistake<T>
    | ([Policies] extends [never] ? Contradiction<'policies'> : never)
    | (keyof Settings extends never
        ? never
        : [Settings] extends [never]
          ? Contradiction<'settings'>
          : MissingPolicyMistakes<T, { '~type': T; '~policies': Policies; '~settings': Settings }>)
  >;
  generic: unknown;
}

type TypeMistake<T> = T extends ModelOf
  ? Anything extends T
    ? never
    : 'This is a model already. Write Model<T, Policies, { extends: ThisModel }>'
  : never;

type Contradiction<What extends string> =
  `Two ${What} contradict each other. To replace one use { extends: OtherModel }`;

type MissingPolicyMistakes<T, Model> =
  true extends Option<SettingsOf<Model>, 'strict'>
    ? NoPolicyMessage<Exclude<NamesOf<T>, keyof PoliciesOf<Model>>>
    : never;

type NoPolicyMessage<Key> =
  `Field ${Quoted<Key>} has no policy, and the model is strict. Give it one, such as 'readWrite' or 'hidden'`;

/** The source of completions. An object is offered no shorthand, since a string's methods would show. */
type PoliciesToOffer<T, Policies> = T extends NonObject
  ? never
  : {
      [Key in keyof T & PropertyKey]?: Key extends keyof Policies
        ? Policies[Key] extends object
          ? FieldModes
          : FieldPolicy
        : FieldPolicy | InheritedAt<Key>;
    };

/** The first test passes most fields, and is cheaper than `KeysOf`. */
type PolicyTableMistakes<T, Policies, Key extends keyof Policies> = Key extends keyof T & IfShorthand<Policies[Key]>
  ? never
  : Key extends Spellings<KeysOf<T>>
    ? [Policies[Key]] extends [never]
      ? Contradiction<`policies of ${Quoted<Key>}`>
      : PolicyMistakes<Exclude<Policies[Key], undefined>, T, Key>
    : UnknownKey<Policies, Key, 'field', KeysOf<T>>;

type IfShorthand<Policy> = [Policy] extends [never] ? never : [Policy] extends [Shorthand] ? unknown : never;

type Shorthand = Extract<FieldPolicy, string>;

type PolicyMistakes<Policy, T, Key> = Policy extends NonObject
  ? Policy extends Shorthand
    ? never
    : UnknownValue<Policy, 'policy', Shorthand>
  : Policy extends ModelOf
    ? `Field ${Quoted<Key>} is given a model for a policy. To link it write { model: TheModel }`
    : { [Name in keyof Policy]-?: ModeMistake<Name, Policy[Name], T, Key> }[keyof Policy];

type ModeMistake<Name, Value, T, Key> = Name extends 'model'
  ? LinkMistake<FieldOfEachMember<T, Key>, Value, Key>
  : Name extends 'readers' | 'writers'
    ? [Value] extends [string | undefined]
      ? string extends Value
        ? NoAudiencesMessage<Name>
        : never
      : NoAudiencesMessage<Name>
    : Name extends Direction
      ? [Value] extends [never]
        ? `'${Name}' cannot be never. To forbid the field write '${Name extends 'input' ? 'readOnly' : 'writeOnly'}'`
        : never
      : Name extends keyof FieldModes
        ? Value extends FieldModes[Name] | undefined
          ? never
          : UnknownValue<Value, 'policy', NonNullable<FieldModes[Name]>>
        : UnknownWord<Name, 'mode', keyof FieldModes, IsAny<Value>>;

type NoAudiencesMessage<Name extends string> = `'${Name}' takes a union of names, such as 'self' | 'staff'`;

type FieldOfEachMember<T, Key> = T extends unknown ? (Key extends KeySpellings<T> ? FieldAt<T, Key> : never) : never;
