/*
 * The walk behind `Redacted`.
 *
 * 1. A value with no leak and no retyped field in it stays the very same type.
 * 2. In an object that leaks, each reported field is sealed, and each other field is retyped or redacted in turn.
 * 3. A container, a function or another wrapper is rebuilt around its redacted contents.
 * 4. The inner types are created first, so that the compiler compares the result to the end.
 * 5. In a union, a member also gets the seals of any other member that could pass for it (`union-seals.ts`).
 */

import type { VaryingTags } from '../cases/discriminant.js';
import type { MostRedactedLevels } from '../core/basics/depth-limits.js';
import type { NoRealKey } from '../core/basics/keys.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { Settled, Stage } from '../core/generic/stage.js';
import type { KeepName } from '../core/generic/while-generic.js';
import type { InsideOut, SealedObject } from '../core/walk/inside-out.js';
import type { IsBuiltInIterable, MapIterable } from '../core/walk/iterables.js';
import type { EagerList } from '../core/walk/nested-lists.js';
import type { Step } from '../core/walk/step.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsUnion } from '../everyday/type-tests.js';
import type { CallSignatures } from '../functions/call-signatures.js';
import type { IsSimpleObject } from './contents.js';
import type { EndlessKeys } from './findings.js';
import type { FormForSecrets } from './forms.js';
import type { TypedBody, WithTypedBody } from './packages.js';
import type { JsonOfSubclass, PartsOf } from './parts.js';
import type {
  AnyRedaction,
  AnyRedactionTarget,
  FlatRedactedObject,
  IsClean,
  NeedsNoRedaction,
  Redaction,
  RedactionBelow,
  SealedUnlessAtTop,
  TargetFor,
} from './redaction.js';
import type { NewType } from './retyped-fields.js';
import type { JsonOf, SignaturesOf } from './signatures.js';
import type { HasOneObjectMember, LeakingMembers, RedactionStep, SealsOf, SealsOfOtherMembers } from './union-seals.js';
import type { AsPlainObject, BareCollection, BareContainer, BareFunction, BareObservable } from './wrappers.js';

/**
 * A step for declaration files: one object of a `Redacted`.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
 * type Sent = RedactedObject<{ id: number; hash: string }, UserModel, {}>;
 * //=> { id: number; hash?: never }
 * ```
 */
export type RedactedObject<T, in out Models, in out Options> = {
  [Key in keyof TargetOfNamedObject<T, Models, Options>['outline']]: RedactedFieldStages<
    T,
    Models,
    Options,
    Key
  >[Stage<Key>];
};

/**
 * A step for declaration files: any value inside a `Redacted`. It names a list that holds itself.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
 * type Sent = RedactedValue<{ hash: string }[], UserModel, {}>;
 * //=> { hash?: never }[]
 * ```
 */
export type RedactedValue<Value, Models, Options> =
  RedactedValueStages<Value, Models, Options>[Stage<Value, Models | Options>] | KeepName<Value>;

type TargetOfNamedObject<T, Models, Options> = TargetFor<T, Redaction<Models, Options, false>>;

/** Without a stage, comparing two `RedactedObject`s would make the compiler walk the search. */
interface RedactedFieldStages<in out T, in out Models, in out Options, in out Key extends PropertyKey> {
  known: RedactedField<TargetOfNamedObject<T, Models, Options>, Key>;
  generic: unknown;
}

interface RedactedValueStages<in out Value, in out Models, in out Options> {
  known: Redact<Value, Redaction<Models, Options, false>>;
  generic: Value extends unknown
    ? Settled<RedactedValueStages<Value, Models, Options>, Stage<Value, Models | Options>>
    : never;
}

/** The `Place` of a value is at the `'top'`, in a `'list'` at the top, or further `'inside'`. */
export type Redact<Value, Walk extends AnyRedaction, Place = 'inside'> =
  NeedsNoRedaction<Value, Walk> extends true
    ? Value
    : HasOneObjectMember<Value, Value> extends true
      ? Rebuild<Value, Walk, Place>
      : '~alone' extends keyof Walk['options']
        ? RedactEach<Value, Walk, Place>
        : RedactUnionMember<Value, LeakingMembers<Value, Walk>, VaryingTags<Exclude<Value, NonObject>>, Walk, Place>;

type RedactEach<Value, Walk extends AnyRedaction, Place = 'inside'> = Value extends unknown
  ? NeedsNoRedaction<Value, Walk> extends true
    ? Value
    : Rebuild<Value, Walk, Place>
  : never;

/**
 * In a shallow type, a plain object and a plain list are created after their contents. Anything else is copied.
 * `Rebuild<User[], Walk, 'top'>` gives `{ id: number; hash?: never }[]`.
 */
type Rebuild<Value, Walk extends AnyRedaction, Place> = Value extends NonObject
  ? Value
  : Walk['isShallow'] extends false
    ? RebuiltByForm<Value, Walk>[FormForSecrets<Value>]
    : IsSimpleObject<Value> extends true
      ? EagerRedactedObject<TargetFor<Value, Walk>, Place>
      : Value extends (NonObject | (object & { [Symbol.iterator]?: never }))[]
        ? number[] extends { [Key in keyof Value]: Key }
          ? EagerList<Redact<Value[number], Walk, Place extends 'top' ? 'list' : 'inside'>>['writable']
          : RedactByCopying<Value, Walk, Place>
        : RedactByCopying<Value, Walk, Place>;

export type RedactDeep<Value, Models, Options> = InsideOut<
  Redact<Value, Redaction<Models, Options, false>>,
  MostRedactedLevels
>;

type RedactByCopying<Value, Walk extends AnyRedaction, Place> =
  FormForSecrets<Value> extends 'object'
    ? keyof Value & NoRealKey extends never
      ? EagerRedactedObject<TargetFor<Value, Walk>, Place>
      : RedactDeep<Value, Walk['models'], Walk['options']>
    : RedactDeep<Value, Walk['models'], Walk['options']>;

/** A value of each form that leaks. */
interface RebuiltByForm<in out T, in out Walk extends AnyRedaction> {
  object: LazyRedactedObject<TargetFor<T, Walk>>;
  container: BareContainer<T, RedactItemStep<Walk>> &
    RedactedWrapperFields<T, Walk> &
    (IsClean<JsonOfSubclass<T>, Walk> extends true ? unknown : { toJSON?: never });
  iterable: IsBuiltInIterable<T> extends true
    ? MapIterable<T, RedactItemStep<Walk>>
    : BareCollection<T, RedactItemStep<Walk>> & RedactedWrapperFields<T, Walk>;
  thenable: PromiseLike<Redact<PartsOf<T, 'output'>['holds'], Walk>>;
  reference: {
    isInitialized(): boolean;
    unwrap(): Redact<PartsOf<T, 'output'>['holds'], Walk>;
  } & RedactedWrapperFields<T, Walk>;
  observable: BareObservable<Redact<PartsOf<T, 'output'>['holds'], Walk>> & RedactedWrapperFields<T, Walk>;
  entity: this['object'];
  response: WithTypedBody<T, Redact<TypedBody<T>, Walk>> & RedactedWrapperFields<T, Walk>;
  function: BareFunction<CallSignatures<T>, RedactItemStep<Walk>, Walk['scope']['side']> &
    RedactedWrapperFields<T, Walk>;
  /** Among overloads a generic one passes for any other, so there only the fields stay and the method is sealed. */
  serialised: IsUnion<SignaturesOf<T['toJSON' & keyof T]>> extends true
    ? RedactedWrapperFields<T, Walk, AsPlainObject<PartsOf<T, 'output'>['fields'], JsonOf<T>>> & {
        toJSON?: never;
      }
    : this['object'];
  error: this['object'];
  platform: this['object'];
  route: this['object'];
  leaf: T;
  unseen: T & RedactedWrapperFields<T, Walk>;
}

interface RedactItemStep<in out Walk extends AnyRedaction> extends Step {
  output: RedactedValue<this['input'], Walk['models'], Walk['options']>;
}

/** The fields of a wrapper, if it has any. */
type RedactedWrapperFields<T, Walk extends AnyRedaction, Fields = PartsOf<T, 'output'>['fields']> =
  | Fields
  | false extends false
  ? unknown
  : LazyRedactedObject<TargetFor<Fields, Walk>>;

/** An object with seals further in may be recursive, and so goes by a name. */
type LazyRedactedObject<It extends AnyRedactionTarget> = It['isFlat'] extends true
  ? FlatRedactedObject<It['outline'], It['values']>
  : SealedObject<It['walk']['terms'], RedactedObject<It['type'], It['walk']['models'], It['walk']['options']>>;

/** An object in a shallow type is spelt out. */
type EagerRedactedObject<It extends AnyRedactionTarget, Place> = It['isFlat'] extends true
  ? FlatRedactedObject<It['outline'], It['values']>
  : It['isSimple'] extends true
    ? SealedUnlessAtTop<SimplyRedactedFields<It['outline'], It['values'], It['walk']>, It['walk']['terms'], Place>
    : SealedUnlessAtTop<RedactedFields<It['outline'], It>, It['walk']['terms'], Place>;

type RedactedFields<Keys, It extends AnyRedactionTarget> = [{ [Key in keyof Keys]: RedactedField<It, Key> }][0];

/** The step for a field does not depend on its key here, so it is worked out once for each type of field. */
type SimplyRedactedFields<Keys, Values extends Record<keyof Keys, unknown>, Walk extends AnyRedaction> = [
  { [Key in keyof Keys]: Redact<Values[Key], Walk> },
][0];

/** An index signature, `toJSON` and Sequelize's `dataValues` add no segment to a path. A member that the search did not look at stays. */
type RedactedField<It extends AnyRedactionTarget, Key extends PropertyKey> = Key extends It['sealed']
  ? never
  : It['isSimple'] extends true
    ? Redact<It['values'][Key], It['walk']>
    : Key extends It['node']['names']
      ? RedactedNamedField<It['values'][Key], Key, It>
      : true extends (Key extends symbol ? false : Key extends 'toJSON' | 'dataValues' ? true : IsIndexKey<Key>)
        ? Redact<It['values'][Key], It['walk']>
        : It['values'][Key];

/** A field at which the search gave up, and which is not sealed, was allowed. */
type RedactedNamedField<Value, Key, It extends AnyRedactionTarget> =
  Key extends EndlessKeys<It['node'], It['walk']['rules'], It['walk']['allow']>
    ? Value
    : Key extends It['node']['retyped']
      ? RetypedField<NewType<It['type'], Key, It['walk']['rules']>, Value, RedactionBelow<It['walk'], Key>>
      : Redact<Value, RedactionBelow<It['walk'], Key>>;

/** The new type is redacted in turn. If the field's old value could pass for it, it gets the seals of that too. */
type RetypedField<Given, Old, Walk extends AnyRedaction> = Anything extends Given
  ? IsClean<Old, Walk> extends true
    ? Given
    : SealsOf<Old, Walk, RedactEachStep>
  : Given extends NonObject
    ? Given
    : RedactDeep<Given, Walk['models'], Walk['options']> &
        SealsOfOtherMembers<Given, LeakingMembers<Old, Walk>, Walk, RedactEachStep>;

/** Only a member that leaks, and that has the same tag if there is one, can pass for another. */
type RedactUnionMember<Member, Leaking, Tags, Walk extends AnyRedaction, Place> = Member extends NonObject
  ? Member
  : RedactEach<Member, Walk, Place> &
      SealsOfOtherMembers<Member, Extract<Leaking, Pick<Member, Tags & keyof Member>>, Walk, RedactEachStep>;

interface RedactEachStep extends RedactionStep {
  output: this['walk'] extends infer Walk extends AnyRedaction ? RedactEach<this['input'], Walk> : never;
}
