/*
 * The walk behind `Redacted`.
 *
 * 1. A value with no leak in it stays the very same type.
 * 2. In an object that leaks, each reported field is sealed, and each other field is redacted in turn.
 * 3. A container, a function or another wrapper is rebuilt around its redacted contents.
 * 4. In a union, a member also gets the seals of any other member that could pass for it.
 */

import type { VaryingTags } from '../cases/discriminant.js';
import type { HasDeepField, SealedObject } from '../deep/inside-out.js';
import type { BareIterable, IsBuiltInIterable, MapIterable } from '../deep/iterables.js';
import type { CallSignatures, Signature, ToFunction } from '../functions/call-signatures.js';
import type { IsSelf, IsUnion } from '../internal/compare.js';
import type { FieldAt, IsIndexKey } from '../internal/keys.js';
import type { BareList, MapContainer } from '../internal/map-container.js';
import type { Option } from '../internal/option.js';
import type { OtherKeys } from '../internal/other-keys.js';
import type { OptionalOutline, OutlineOf, OutlineWithout, RequiredOutlineOf } from '../internal/outline.js';
import type { Primitive } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type { Step } from '../internal/step.js';
import type { KeepName } from '../internal/while-generic.js';
import type { PartsOf } from './contents.js';
import type { AllowedBelow, EndlessKeys, Findings, HasLeaks, ObjectsIn, ReportedKeys } from './findings.js';
import type { ChunkOf, FormForSecrets, SignaturesOf, WebStream } from './forms.js';
import type { Below } from './reach.js';
import type { AnyRules, RulesFor } from './rules.js';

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
  [Key in keyof Target<T, Models, Options>['outline']]: Field<Target<T, Models, Options>, Key>;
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
  | Inner<Value, Models, Options>[Stage<Value, Models | Options>]
  | KeepName<Value>;

interface Inner<in out Value, in out Models, in out Options> {
  known: Redact<Value, Models, Options>;
  generic: unknown;
}

/** At the `Top` an object is spelt out. Further in, one that may be recursive goes by a name. */
export type Redact<Value, Models, Options, Top = false> = Value | false extends Primitive
  ? Value
  : IsClean<Value, RulesFor<Models, Options>, Option<Options, 'allow'>> extends true
    ? Value
    : HasRivals<Exclude<Value, Primitive>, Options> extends true
      ? AmongRivals<Value, Exclude<Value, Primitive>, Models, Options, Top>
      : RedactEach<Value, Models, Options, Top>;

type RedactEach<Value, Models, Options, Top = false> = Value extends Primitive
  ? Value
  : IsClean<Value, RulesFor<Models, Options>, Option<Options, 'allow'>> extends true
    ? Value
    : Rebuilt<Value, Models, Options, Top>[FormForSecrets<Value>];

/** Whether the value itself is unseen is for the field that holds it to judge. */
type IsClean<Value, Rules extends AnyRules, Allow> = Allow | false extends false
  ? HasLeaks<ObjectsIn<Value, Rules>, Rules> extends true
    ? false
    : true
  : [Findings<Value, Rules, Allow | '', 'nearest'>] extends [never]
    ? true
    : false;

/** A value of each form that leaks. A wrapper of an ORM's is reduced to the members that the search looked at. */
interface Rebuilt<in out T, in out Models, in out Options, in out Top> {
  object: ObjectFor<T, Models, Options, Top>;
  container: ContainerFor<T, Models, Options, Top> & FieldsFor<T, Models, Options>;
  iterable: IsBuiltInIterable<T> extends true
    ? MapIterable<T, ItemStep<Models, Options>>
    : IterableFor<T, Models, Options> & FieldsFor<T, Models, Options>;
  thenable: PromiseLike<Redact<PartsOf<T, never>['held'], Models, Options>>;
  reference: { isInitialized(): boolean; unwrap(): Redact<PartsOf<T, never>['held'], Models, Options> };
  function: Calls<CallSignatures<T>, Models, Options> & FieldsFor<T, Models, Options>;
  /** Among overloads a generic one passes for any other, so there the method itself is sealed. */
  serialised: IsUnion<SignaturesOf<T['toJSON' & keyof T]>> extends true
    ? FieldsFor<T, Models, Options> & { toJSON?: never }
    : ObjectFor<T, Models, Options, Top>;
  error: ObjectFor<T, Models, Options, Top>;
  platform: ObjectFor<T, Models, Options, Top>;
  route: ObjectFor<T, Models, Options, Top>;
  leaf: T;
  unseen: T;
}

type ObjectFor<T, Models, Options, Top, It extends AnyTarget = Target<T, Models, Options>> = It['isFlat'] extends true
  ? Flat<T, It['outline'], It['sealed']>
  : Top extends true
    ? HasDeepField<SpeltOut<It['outline'], It>> extends true
      ? SealedObject<SpeltOut<It['outline'], It>>
      : SpeltOut<It['outline'], It>
    : SealedObject<RedactedObject<T, Models, Options>>;

type Flat<T, Keys, Sealed> = [{ [Key in keyof Keys]: Key extends Sealed ? never : FieldAt<T, Key> }][0];

type SpeltOut<Keys, It extends AnyTarget> = [{ [Key in keyof Keys]: Field<It, Key> }][0];

/** One object to redact. Each answer is worked out once, when it is first read. */
interface Target<
  in out T,
  in out Models,
  in out Options,
  in out Rules extends AnyRules = RulesFor<Models, Options>,
  in out Fields = PartsOf<T, Rules['scope']['side']>['fields'],
> {
  type: T;
  models: Models;
  options: Options;
  sealed: ReportedKeys<Fields, Rules, Option<Options, 'allow'>>;
  /** The fields that are redacted in turn. */
  entered: Fields extends unknown ? Entered<Fields, EndlessKeys<Fields, Rules, Option<Options, 'allow'>>> : never;
  outline: SealedOutline<T, this['sealed']>;
  /** Whether nothing leaks further in. */
  isFlat: HasLeaks<
    ObjectsIn<Below<Fields, Rules['scope']>, Rules> | ObjectsIn<PartsOf<T, Rules['scope']['side']>['held'], Rules>,
    Rules
  > extends true
    ? false
    : true;
}

type AnyTarget = Record<keyof Target<unknown, unknown, unknown, AnyRules, unknown>, unknown>;

type Entered<Fields, Endless> = Endless | false extends false ? keyof Fields : Exclude<keyof Fields, Endless>;

/** An index signature and `toJSON` add no segment to a path. */
type Field<It extends AnyTarget, Key, Value = FieldAt<It['type'], Key>> = Key extends It['sealed']
  ? never
  : Value | false extends Primitive
    ? Value
    : Key extends 'toJSON'
      ? Redact<Value, It['models'], It['options']>
      : Key extends It['entered']
        ? Redact<Value, It['models'], OptionsBelow<It['options'], Key>>
        : Key extends symbol
          ? Value
          : IsIndexKey<Key> extends true
            ? Redact<Value, It['models'], It['options']>
            : Value;

/** Once no allowed path is left, the options are the same at every level, and so a cycle closes. */
type OptionsBelow<Options, Key> = 'allow' extends keyof Options
  ? WithAllow<Options, AllowedBelow<Options['allow'], Key>>
  : Options;

type WithAllow<Options, Allow> = [
  {
    [Name in keyof Options as [Name, Allow] extends ['allow', never] ? never : Name]: Name extends 'allow'
      ? Allow
      : Options[Name];
  },
][0];

/** The keys of `T`, with the sealed ones optional. */
type SealedOutline<T, Sealed> = Sealed | false extends false
  ? T
  : OptionalOutline<T> &
      (OtherKeys<T, Sealed> extends never ? OutlineWithout<T, Sealed> : OutlineOf<T, OtherKeys<T, Sealed>>) &
      RequiredOutlineOf<T, Unsealable<T, Sealed & keyof T>>;

/** Without `exactOptionalPropertyTypes`, `any` passes for `?: never`. Only a required `never` refuses it. */
type Unsealable<T, Key extends keyof T> = { field: any } extends { field?: never }
  ? Key extends unknown
    ? 0 extends 1 & T[Key]
      ? Key
      : never
    : never
  : never;

/** The fields of a wrapper, if it has any. */
type FieldsFor<T, Models, Options, Fields = PartsOf<T, never>['fields']> = Fields | false extends false
  ? unknown
  : ObjectFor<Fields, Models, Options, false>;

type ContainerFor<T, Models, Options, Top> = T extends readonly unknown[]
  ? [number[], T[number]] extends [{ [Key in keyof T]: Key }, Primitive | (object & { [Symbol.iterator]?: never })]
    ? Redact<T[number], Models, Options, Top>[]
    : MapContainer<BareList<T>, ItemStep<Models, Options>>
  : T extends ReadonlyMap<infer Key, infer Item>
    ? T extends Map<unknown, unknown>
      ? Map<RedactedValue<Key, Models, Options>, RedactedValue<Item, Models, Options>>
      : ReadonlyMap<RedactedValue<Key, Models, Options>, RedactedValue<Item, Models, Options>>
    : T extends ReadonlySet<infer Item>
      ? T extends Set<unknown>
        ? Set<RedactedValue<Item, Models, Options>>
        : ReadonlySet<RedactedValue<Item, Models, Options>>
      : Promise<RedactedValue<PartsOf<T, never>['held'], Models, Options>>;

interface ItemStep<in out Models, in out Options> extends Step {
  output: RedactedValue<this['input'], Models, Options>;
}

type IterableFor<T, Models, Options> = BareIterable<T, ItemStep<Models, Options>> &
  (T extends WebStream ? { getReader(): { read(): Promise<{ value?: Redact<ChunkOf<T>, Models, Options> | undefined }> } } : unknown) &
  ('toJSON' extends keyof T ? { toJSON?: never } : unknown);

type Calls<Signatures, Models, Options, Done = unknown> = Signatures extends [infer First extends Signature, ...infer Rest]
  ? Calls<Rest, Models, Options, Done & Call<First, Models, Options>>
  : Done;

/** The result is written out in place, so that it is put off until it is read. */
type Call<Each extends Signature, Models, Options> = (...parameters: Each[1]) => Redact<Each[2], Models, Options>;

/** Only an untagged union has members that could pass for each other. Under `~alone` the walk does not ask again. */
type HasRivals<Objects, Options> =
  IsUnion<Objects> extends true ? ([VaryingTags<Objects> | (keyof Options & '~alone')] extends [never] ? true : false) : false;

type AmongRivals<Member, Objects, Models, Options, Top> = Member extends Primitive
  ? Member
  : RedactEach<Member, Models, Options, Top> & SealsOfRivals<Member, Objects, Models, Options>;

/** Inferring from parameters gives the intersection of the seals. */
type SealsOfRivals<Member, Rival, Models, Options> = (
  Rival extends unknown
    ? (seals: CouldPass<Rival, Member, Models, Options> extends true ? SealsOf<Rival, Models, Options> : unknown) => void
    : never
) extends (seals: infer All) => void
  ? All
  : never;

type CouldPass<Rival, Member, Models, Options> = true extends
  | IsSelf<Rival, Member>
  | IsClean<Rival, RulesFor<Models, Options>, Option<Options, 'allow'>>
  ? false
  : Rival extends RedactEach<Member, Models, Options & { '~alone': true }>
    ? true
    : false;

/** Refuses the leaks of a value, and demands nothing else of an object. */
type SealsOf<Value, Models, Options> = Value extends Primitive
  ? Value
  : Value extends readonly (infer Item)[]
    ? readonly SealsOf<Item, Models, Options>[]
    : FormForSecrets<Value> extends 'object'
      ? object & SealsOfFields<Value, Target<Value, Models, Options>['sealed'], Models, Options>
      : RedactEach<Value, Models, Options>;

type SealsOfFields<T, Sealed, Models, Options> = [
  {
    [Key in keyof T as Key extends Sealed
      ? Key
      : IsClean<T[Key], RulesFor<Models, Options>, AllowedBelow<Option<Options, 'allow'>, Key>> extends true
        ? never
        : Key]?: Key extends Sealed ? never : SealsOf<T[Key], Models, OptionsBelow<Options, Key>>;
  },
][0];
