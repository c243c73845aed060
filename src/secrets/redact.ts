/*
 * The walk behind `Redacted`.
 *
 * 1. A value with no leak and no retyped field in it stays the very same type.
 * 2. In an object that leaks, each reported field is sealed, and each other field is retyped or redacted in turn.
 * 3. A container, a function or another wrapper is rebuilt around its redacted contents.
 * 4. The inner types are created first, so that the compiler compares the result to the end.
 * 5. In a union, a member also gets the seals of any other member that could pass for it.
 */

import type { VaryingTags } from '../cases/discriminant.js';
import type { HasDeepField, InsideOut, SealedObject } from '../deep/inside-out.js';
import type { IsBuiltInIterable, MapIterable } from '../deep/iterables.js';
import type { ListOf } from '../deep/nested-lists.js';
import type { CallSignatures } from '../functions/call-signatures.js';
import type { IsSelf, IsUnion } from '../internal/compare.js';
import type { IsIndexKey } from '../internal/keys.js';
import type { NoRealKey } from '../internal/other-keys.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { Settled, Stage } from '../internal/stage.js';
import type { Step } from '../internal/step.js';
import type { KeepName } from '../internal/while-generic.js';
import type { IsSimpleObject, PartsOf } from './contents.js';
import type { EndlessKeys } from './findings.js';
import type { FormForSecrets, JsonOf, SignaturesOf } from './forms.js';
import type {
  AnyRedaction,
  AnyTarget,
  IsClean,
  IsUnchanged,
  Redaction,
  RedactionBelow,
  TargetFor,
} from './redaction.js';
import type { NewType } from './retyped-fields.js';
import type { AsPlainObject, BareCollection, BareContainer, BareFunction } from './wrappers.js';

/**
 * One object of a `Redacted`, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
 * type Sent = RedactedObject<{ id: number; hash: string }, UserModel, {}>;
 * //=> { id: number; hash?: never }
 * ```
 */
export type RedactedObject<T, in out Models, in out Options> = {
  [Key in keyof Named<T, Models, Options>['outline']]: LazyField<T, Models, Options, Key>[Stage<Key>];
};

/**
 * Any value inside a `Redacted`. It is exported so that declaration files can name a list that holds itself.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
 * type Sent = RedactedValue<{ hash: string }[], UserModel, {}>;
 * //=> { hash?: never }[]
 * ```
 */
export type RedactedValue<Value, Models, Options> =
  Inner<Value, Models, Options>[Stage<Value, Models | Options>] | KeepName<Value>;

type Named<T, Models, Options> = TargetFor<T, Redaction<Models, Options, false>>;

/** It is folded, or comparing two `RedactedObject`s would make the compiler walk the search with a type parameter. */
interface LazyField<in out T, in out Models, in out Options, in out Key extends PropertyKey> {
  known: Field<Named<T, Models, Options>, Key>;
  generic: unknown;
}

interface Inner<in out Value, in out Models, in out Options> {
  known: Redact<Value, Redaction<Models, Options, false>>;
  generic: Value extends unknown ? Settled<Inner<Value, Models, Options>, Stage<Value, Models | Options>> : never;
}

/** The `Place` of a value is at the `'top'`, in a `'list'` at the top, or further `'inside'`. */
export type Redact<Value, Walk extends AnyRedaction, Place = 'inside'> =
  IsUnchanged<Value, Walk> extends true
    ? Value
    : IsLone<Value, Value> extends true
      ? Rebuild<Value, Walk, Place>
      : '~alone' extends keyof Walk['options']
        ? RedactEach<Value, Walk, Place>
        : AmongRivals<Value, LeakingMembers<Value, Walk>, VaryingTags<Exclude<Value, Primitive>>, Walk, Place>;

type RedactEach<Value, Walk extends AnyRedaction, Place = 'inside'> = Value extends unknown
  ? IsUnchanged<Value, Walk> extends true
    ? Value
    : Rebuild<Value, Walk, Place>
  : never;

/** In a shallow type, a plain object and a plain list are created after their contents. Anything else is copied. */
type Rebuild<Value, Walk extends AnyRedaction, Place> = Value extends Primitive
  ? Value
  : Walk['isShallow'] extends false
    ? Rebuilt<Value, Walk>[FormForSecrets<Value>]
    : IsSimpleObject<Value> extends true
      ? ShallowObject<TargetFor<Value, Walk>, Place>
      : Value extends (Primitive | (object & { [Symbol.iterator]?: never }))[]
        ? number[] extends { [Key in keyof Value]: Key }
          ? ListOf<Redact<Value[number], Walk, Place extends 'top' ? 'list' : 'inside'>>['writable']
          : Copied<Value, Walk, Place>
        : Copied<Value, Walk, Place>;

/** A compiler that has to compare more than 100 levels reports an error, so nothing further in can pass. */
export type RedactDeep<Value, Models, Options> = InsideOut<Redact<Value, Redaction<Models, Options, false>>, 100>;

type Copied<Value, Walk extends AnyRedaction, Place> =
  FormForSecrets<Value> extends 'object'
    ? keyof Value & NoRealKey extends never
      ? ShallowObject<TargetFor<Value, Walk>, Place>
      : RedactDeep<Value, Walk['models'], Walk['options']>
    : RedactDeep<Value, Walk['models'], Walk['options']>;

/** A value of each form that leaks. */
interface Rebuilt<in out T, in out Walk extends AnyRedaction> {
  object: ObjectFor<TargetFor<T, Walk>>;
  container: BareContainer<T, ItemStep<Walk>> & FieldsFor<T, Walk>;
  iterable: IsBuiltInIterable<T> extends true
    ? MapIterable<T, ItemStep<Walk>>
    : BareCollection<T, ItemStep<Walk>> & FieldsFor<T, Walk>;
  thenable: PromiseLike<Redact<PartsOf<T, never>['held'], Walk>>;
  reference: { isInitialized(): boolean; unwrap(): Redact<PartsOf<T, never>['held'], Walk> };
  function: BareFunction<CallSignatures<T>, ItemStep<Walk>> & FieldsFor<T, Walk>;
  /** Among overloads a generic one passes for any other, so there only the fields stay and the method is sealed. */
  serialised: IsUnion<SignaturesOf<T['toJSON' & keyof T]>> extends true
    ? FieldsFor<T, Walk, AsPlainObject<PartsOf<T, never>['fields'], JsonOf<T>>> & { toJSON?: never }
    : this['object'];
  error: this['object'];
  platform: this['object'];
  route: this['object'];
  leaf: T;
  unseen: T;
}

interface ItemStep<in out Walk extends AnyRedaction> extends Step {
  output: RedactedValue<this['input'], Walk['models'], Walk['options']>;
}

/** The fields of a wrapper, if it has any. */
type FieldsFor<T, Walk extends AnyRedaction, Fields = PartsOf<T, never>['fields']> = Fields | false extends false
  ? unknown
  : ObjectFor<TargetFor<Fields, Walk>>;

/** An object with seals further in may be recursive, and so goes by a name. */
type ObjectFor<It extends AnyTarget> = It['isFlat'] extends true
  ? Flat<It['outline'], It['values']>
  : SealedObject<It['walk']['terms'], RedactedObject<It['type'], It['walk']['models'], It['walk']['options']>>;

/** An object in a shallow type is spelt out. */
type ShallowObject<It extends AnyTarget, Place> = It['isFlat'] extends true
  ? Flat<It['outline'], It['values']>
  : It['isSimple'] extends true
    ? Placed<SimplySpelt<It['outline'], It['values'], It['walk']>, It['walk']['terms'], Place>
    : Placed<SpeltOut<It['outline'], It>, It['walk']['terms'], Place>;

/** The first test works out the fields. Below the top, the `SealedObject` lets `Jsonify` keep the seals too. */
type Placed<Fields, Terms, Place> = Place extends 'top'
  ? Fields
  : (Place extends 'list' ? HasDeepField<Fields> : true) extends false
    ? Fields
    : Fields[keyof Fields] | false extends unknown
      ? SealedObject<Terms, Fields, 'ordered'>
      : never;

type Flat<Keys, Values extends Record<keyof Keys, unknown>> = [{ [Key in keyof Keys]: Values[Key] }][0];

type SpeltOut<Keys, It extends AnyTarget> = [{ [Key in keyof Keys]: Field<It, Key> }][0];

/** The step for a field does not depend on its key here, so it is worked out once for each type of field. */
type SimplySpelt<Keys, Values extends Record<keyof Keys, unknown>, Walk extends AnyRedaction> = [
  { [Key in keyof Keys]: Redact<Values[Key], Walk> },
][0];

/** An index signature and `toJSON` add no segment to a path. A member that the search did not look at stays. */
type Field<It extends AnyTarget, Key extends PropertyKey> = Key extends It['sealed']
  ? never
  : It['isSimple'] extends true
    ? Redact<It['values'][Key], It['walk']>
    : Key extends It['node']['names']
      ? NamedField<It['values'][Key], Key, It>
      : true extends (Key extends symbol ? false : Key extends 'toJSON' ? true : IsIndexKey<Key>)
        ? Redact<It['values'][Key], It['walk']>
        : It['values'][Key];

/** A field at which the search gave up, and which is not sealed, was allowed. */
type NamedField<Value, Key, It extends AnyTarget> =
  Key extends EndlessKeys<It['node'], It['walk']['rules'], It['walk']['allow']>
    ? Value
    : Key extends It['node']['retyped']
      ? RetypedField<NewType<It['type'], Key, It['walk']['rules']>, Value, RedactionBelow<It['walk'], Key>>
      : Redact<Value, RedactionBelow<It['walk'], Key>>;

/** The new type is redacted in turn. If what the field held could pass for it, it gets the seals of that too. */
type RetypedField<Given, Old, Walk extends AnyRedaction> = Anything extends Given
  ? IsClean<Old, Walk> extends true
    ? Given
    : SealsOf<Old, Walk>
  : Given extends Primitive
    ? Given
    : RedactDeep<Given, Walk['models'], Walk['options']> & SealsOfRivals<Given, LeakingMembers<Old, Walk>, Walk>;

/** Whether a value has one object member at most. Inferring the rest of the union costs a fifth of `IsUnion`. */
type IsLone<Member, Whole> = Member extends Primitive
  ? true
  : Whole | false extends Member | infer Rest
    ? Rest | false extends Primitive
      ? true
      : false
    : false;

/** Only a member that leaks, and that has the same tag if there is one, can pass for another. */
type AmongRivals<Member, Leaking, Tags, Walk extends AnyRedaction, Place> = Member extends Primitive
  ? Member
  : RedactEach<Member, Walk, Place> & SealsOfRivals<Member, Extract<Leaking, Pick<Member, Tags & keyof Member>>, Walk>;

type LeakingMembers<Value, Walk extends AnyRedaction> = Value extends unknown
  ? IsClean<Value, Walk> extends true
    ? never
    : Value
  : never;

/** Inferring from parameters gives the intersection of the seals. */
type SealsOfRivals<Member, Rival, Walk extends AnyRedaction> = (
  Rival extends unknown
    ? (seals: CouldPass<Rival, Member, Walk> extends true ? SealsOf<Rival, Walk> : unknown) => void
    : never
) extends (seals: infer All) => void
  ? All
  : never;

/** The member is redacted `~alone` for this, since its real fields may be waiting for the answer. */
type CouldPass<Rival, Member, Walk extends AnyRedaction> =
  IsSelf<Rival, Member> extends true
    ? false
    : Rival extends RedactEach<Member, Redaction<Walk['models'], Walk['options'] & { '~alone': true }, false>>
      ? true
      : false;

/** Refuses the leaks of a value, and demands nothing else of an object. */
type SealsOf<Value, Walk extends AnyRedaction> = Value extends Primitive
  ? Value
  : Value extends readonly (infer Item)[]
    ? readonly SealsOf<Item, Walk>[]
    : FormForSecrets<Value> extends 'object'
      ? object & SealsOfFields<Value, TargetFor<Value, Walk>['sealed'], Walk>
      : RedactEach<Value, Walk>;

type SealsOfFields<T, Sealed, Walk extends AnyRedaction> = [
  {
    [Key in keyof T as Key extends Sealed
      ? Key
      : IsClean<T[Key], RedactionBelow<Walk, Key>> extends true
        ? never
        : Key]?: Key extends Sealed ? never : SealsOf<T[Key], RedactionBelow<Walk, Key>>;
  },
][0];
