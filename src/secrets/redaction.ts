/*
 * What `Redacted` knows as it walks a type, and what it works out for one object.
 */

import type { Flat } from '../core/basics/flat.js';
import type { Remainder } from '../core/basics/keys.js';
import type { OptionalOutline, OutlineOf, OutlineWithout, RequiredOutlineOf } from '../core/basics/outline.js';
import type { Anything } from '../core/basics/primitive.js';
import type { HasDeepField, SealedObject } from '../core/walk/inside-out.js';
import type { AllowedBelow, AllowedIn } from './allow.js';
import type { IsSimpleObject, SearchScope } from './contents.js';
import type { Findings, ReportedKeys } from './findings.js';
import type { AnyNode, HasLeaks, NodesIn, NodesOf, Reach } from './graph.js';
import type { PartsOf } from './parts.js';
import type { AnyLeakRules, RulesFor } from './rules.js';

/**
 * One walk. A `Shallow` type is redacted at once and spelt out, and any other lazily. Under the option `~endless`, the
 * walk also seals the fields at which the search gave up.
 */
export interface Redaction<in out Models, in out Options, in out Shallow extends boolean> {
  models: Models;
  options: Options;
  isShallow: Shallow;
  /** What tells its `SealedObject`s from those of another walk. */
  terms: [Models, Options];
  rules: RulesFor<Models, Options>;
  scope: this['rules']['scope'];
  allow: AllowedIn<Options>;
  retyped: this['rules']['retyped'];
  /** Whether the fields to change are simply those that leak by themselves. */
  isSimple: (keyof Options & ('allow' | '~endless')) | this['retyped'] extends never ? true : false;
}

export interface AnyRedaction extends Record<keyof Redaction<unknown, unknown, false>, unknown> {
  isShallow: boolean;
  rules: AnyLeakRules;
  scope: SearchScope;
}

/** Whether a value needs no change: it has no leak, and no field that a policy retypes. */
export type NeedsNoRedaction<Value, Walk extends AnyRedaction> = Walk['retyped'] extends never
  ? IsClean<Value, Walk>
  : HasRetyped<NodesIn<Value, Walk['rules']>> extends true
    ? false
    : IsClean<Value, Walk>;

type HasRetyped<Nodes extends AnyNode> = Reach<Nodes>['retyped'] extends never ? false : true;

/** Whether a value has no leak. Whether the value itself is unseen is for the field that holds it to judge. */
export type IsClean<Value, Walk extends AnyRedaction> = Walk['allow'] extends never
  ? HasLeaks<NodesIn<Value, Walk['rules']>> extends true
    ? false
    : true
  : [Findings<Value, Walk['rules'], Walk['allow'] | '', 'nearest'>] extends [never]
    ? true
    : false;

/**
 * The walk inside the field `Key`. Once no allowed path is left, it is the same at every level, and so a cycle closes.
 */
export type RedactionBelow<Walk extends AnyRedaction, Key> = 'allow' extends keyof Walk['options']
  ? Redaction<Walk['models'], WithAllow<Walk['options'], AllowedBelow<Walk['allow'], Key>>, Walk['isShallow']>
  : Walk;

type WithAllow<Options, Allow> = [
  {
    [Name in keyof Options as [Name, Allow] extends ['allow', never] ? never : Name]: Name extends 'allow'
      ? Allow
      : Options[Name];
  },
][0];

export type TargetFor<T, Walk extends AnyRedaction> = [IsSimpleObject<T>, Walk['isSimple']] extends [true, true]
  ? SimpleRedactionTarget<T, Walk, NodesOf<T, Walk['rules']>>
  : RedactionTarget<T, Walk>;

/** One object to redact. Each answer is worked out once, when it is first read. */
export interface AnyRedactionTarget {
  type: unknown;
  walk: AnyRedaction;
  /** The node of the fields that the search looked at. */
  node: AnyNode;
  sealed: unknown;
  /** The type of each field, with `never` for the sealed ones. */
  values: any;
  /** The keys, with the sealed ones optional. */
  outline: unknown;
  /** Whether nothing changes but the sealed fields. */
  isFlat: boolean;
  /** Whether each field that is not sealed is redacted in turn, by the same walk. */
  isSimple: boolean;
}

interface RedactionTarget<in out T, in out Walk extends AnyRedaction> {
  type: T;
  walk: Walk;
  node: NodesOf<PartsOf<T, Walk['scope']['side']>['fields'], Walk['rules']>;
  sealed: ReportedKeys<this['node'], Walk['rules'], Walk['allow']>;
  /** Without the copy, the intersection would become the `this` of each method. */
  values: Flat<T> & Record<this['sealed'] & PropertyKey, never>;
  outline: SealedOutline<T, this['sealed']>;
  inner: this['node']['below'] | NodesIn<PartsOf<T, Walk['scope']['side']>['holds'], Walk['rules']>;
  isFlat: true extends HasLeaks<this['inner']> | HasRetyped<this['node'] | this['inner']> ? false : true;
  isSimple: false;
}

/** The same answers for a plain object with nothing allowed, which saves a fifth of a typical `Redacted`. */
interface SimpleRedactionTarget<in out T, in out Walk extends AnyRedaction, in out It extends AnyNode> {
  type: T;
  walk: Walk;
  node: It;
  sealed: It['leaking'];
  values: T & Record<It['leaking'] & PropertyKey, never>;
  outline: [Anything] extends [T[keyof T]]
    ? SealedOutline<T, It['leaking']>
    : OptionalOutline<T> & OutlineOf<T, Remainder<keyof T, It['leaking']> & keyof T>;
  isFlat: HasLeaks<It['below']> extends true ? false : true;
  isSimple: true;
}

type SealedOutline<T, Sealed> = OptionalOutline<T> &
  OutlineWithout<T, Sealed> &
  RequiredOutlineOf<T, Unsealable<T, Sealed & keyof T>>;

/** Without `exactOptionalPropertyTypes`, `any` passes for `?: never`. Only a required `never` refuses it. */
type Unsealable<T, Key extends keyof T> = { field: any } extends { field?: never }
  ? Key extends unknown
    ? [0] extends [1 & T[Key]]
      ? Key
      : never
    : never
  : never;

/** The first test works out the fields. Below the top, the `SealedObject` lets `Jsonify` keep the seals too. */
export type SealedUnlessAtTop<Fields, Terms, Place> = Place extends 'top'
  ? Fields
  : (Place extends 'list' ? HasDeepField<Fields> : true) extends false
    ? Fields
    : Fields[keyof Fields] | false extends unknown
      ? SealedObject<Terms, Fields, 'ordered'>
      : never;

export type FlatRedactedObject<Keys, Values extends Record<keyof Keys, unknown>> = [
  { [Key in keyof Keys]: Values[Key] },
][0];
