/*
 * The walk that applies a rule of the user's own. Its steps call each other, so they share this file.
 *
 * 1. Split a value into the members of its union, and ask the kind of each (`kind-of.ts`).
 * 2. Map the fields of each object and the items of each container. Hand the result to the slot for that kind.
 * 3. Hand all the leaves to `leaf` together, and `null` and `undefined` to `nullish`.
 * 4. Hand the whole of each field to `field`.
 */

import type { NameKey, TrueOnceKnown } from '../core/basics/keys.js';
import type { AnyValue, Nullish, UnlessAnything, Vocabulary } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { KeepName } from '../core/generic/while-generic.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { KeysInPlace } from '../core/walk/bare-list.js';
import type { ItemsIfContainer } from '../core/walk/keep-names.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { Unnamed } from '../objects/named.js';
import type { DeepOptions } from './deep-options.js';
import type { ValidDeepRule } from './deep-rule.js';
import type { DeepStep } from './items.js';
import type { IsPlainFunction, KindOfContainer } from './kind-of.js';
import type { MergedObjects } from './merged-objects.js';
import type { AnyRuleWalk, ApplySlot, KindInWalk, MappedLeaves, ReadSlot, RuleWalk, WalkAtTop } from './rule-walk.js';

/**
 * The options of `MapDeep` and `MapFields`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Pay = { via: 'card'; pan: string } | { via: 'cash' };
 * type Touched = MapDeep<Pay, { leaf: boolean }, { unions: 'merge' }>;
 * //=> { via: boolean; pan?: boolean }
 * ```
 */
export interface MapDeepOptions extends DeepOptions {
  /**
   * With `'merge'`, the objects of a union become one object that has the fields of them all.
   * @default 'each'
   */
  unions?: 'each' | 'merge';
}

/**
 * `T` with each kind of value changed as your `Rule` says, at every depth. It has the leaves and the containers of the
 * deep types, and keeps modifiers, labels and doc comments.
 *
 * Use it for a derived type of your own: errors, touched flags, filters, signals or mocks.
 *
 * @see {@link DeepRule}, for the slots, and {@link MapFields}, for generic code.
 * @example
 * ```ts
 * type Touched = MapDeep<{ due: Date; rows: { sku?: string }[] }, { leaf: boolean }>;
 * //=> { due: boolean; rows: { sku?: boolean }[] }
 * ```
 */
export type MapDeep<
  T extends NotModel<T>,
  Rule extends ValidDeepRule<Rule>,
  Options extends Checked<Options, MapDeepOptions> = {},
> =
  TrueOnceKnown<T | TupleElements<T> | Rule | Options> extends infer Known
    ? Known extends true
      ? MapDeepStages<T, Rule, Options>[Stage<T>]
      : AnyValue
    : never;

/**
 * A step for declaration files: one object of a `MapDeep`.
 *
 * @example
 * ```ts
 * type Touched = MapDeepObject<{ a: 1 }, { leaf: boolean }, {}>;
 * //=> { a: boolean }
 * ```
 */
export type MapDeepObject<T, in out Rule, in out Options> = {
  [Key in keyof T]: MapDeepValue<Required<T>[Key], Rule, Options>;
};

/**
 * A step for declaration files: one object of a `MapDeep` whose rule has the slot `field`.
 *
 * @example
 * ```ts
 * type Shown = MapDeepObjectByField<{ a: { b: 1 } }, { field: boolean }, {}>;
 * //=> { a: boolean }
 * ```
 */
export type MapDeepObjectByField<T, in out Rule, in out Options> = {
  [Key in keyof T]: MappedField<Required<T>[Key], Key, Rule, Options>;
};

/**
 * A step for declaration files: one field of a `MapDeep`. It names a field whose type is a type parameter.
 *
 * @example
 * ```ts
 * type Touched = MapDeepValue<1 | 2, { leaf: boolean }, {}>;
 * //=> boolean
 * ```
 */
export type MapDeepValue<T, Rule, Options> = [T] extends [AlwaysLeaf]
  ? MappedLeaves<T, RuleWalk<Rule, Options>>
  : MappedUnion<T, RuleWalk<Rule, Options>>;

/**
 * A step for declaration files: one item of a container in a `MapDeep`. It names a list that holds itself.
 *
 * @example
 * ```ts
 * type Touched = MapDeepItem<1 | 2[], { leaf: boolean }, {}>;
 * //=> boolean | boolean[]
 * ```
 */
export type MapDeepItem<T, Rule, Options> = MapDeepValue<T, Rule, Options> | KeepName<T>;

interface MapDeepStages<in out T, in out Rule, in out Options> {
  known: [T] extends [AlwaysLeaf]
    ? MappedLeaves<T, WalkAtTop<Rule, Options>>
    : MappedUnion<T, WalkAtTop<Rule, Options>>;
  generic: AnyValue;
}

/** A tuple is mapped at once, so the result must wait for its elements to keep a public name. */
export type TupleElements<T> = T extends readonly unknown[]
  ? '0' extends keyof T
    ? UnlessAnything<T[number]>
    : never
  : never;

type MappedUnion<T, Walk extends AnyRuleWalk> = (string extends T ? IsAnyJson<T> : false) extends true
  ? MappedLeaves<T, Walk>
  : Walk['merges'] extends true
    ? MergedStages<T, Walk>[Stage<T>]
    : T | false extends object | false
      ? MappedEach<T, T, Walk>
      : MappedEach<WithOneLeaf<T>, T, Walk>;

/** One leaf answers for all, so `string` can stand for a whole vocabulary. That saves four fifths on a wide union. */
type WithOneLeaf<T> = [T] extends [Vocabulary | infer Rest] ? Rest | string : never;

/** Such a type has no fields to map, and a rule that takes a list for its item would never end on it. */
type IsAnyJson<T> = string extends Extract<T, string> ? (T[] | { [key: string]: T } extends T ? true : false) : false;

interface MergedStages<in out T, in out Walk extends AnyRuleWalk> {
  known: MappedTogether<DataInUnion<T, Walk, true>, Walk> | MappedEach<DataInUnion<T, Walk, false>, T, Walk>;
  generic: unknown;
}

type MappedTogether<Objects, Walk extends AnyRuleWalk> = [Objects] extends [never]
  ? never
  : ApplySlot<Walk, 'object', Objects, MappedObject<MergedObjects<Objects>, Walk>>;

/** Each leaf of the union `Whole` answers for all of them. */
type MappedEach<T, Whole, Walk extends AnyRuleWalk> = T extends AlwaysLeaf
  ? LeavesBesideOthers<Whole, Walk>
  : KindInWalk<T, Walk> extends 'data'
    ? 'object' extends Walk['slots']
      ? ReadSlot<Walk, 'object', T, MappedObject<T, Walk>>
      : MappedObject<T, Walk>
    : KindInWalk<T, Walk> extends 'container'
      ? MappedOrSlot<T, Walk, KindOfContainer<T>>
      : FunctionForSlot<T, Walk> extends never
        ? LeavesBesideOthers<Whole, Walk>
        : ReadSlot<Walk, 'function', T, T>;

type MappedOrSlot<T, Walk extends AnyRuleWalk, Kind> = Kind extends Walk['slots']
  ? ReadSlot<Walk, Kind, T, MappedContainer<T, Walk>>
  : MappedContainer<T, Walk>;

type FunctionForSlot<T, Walk extends AnyRuleWalk> = 'function' extends Walk['slots']
  ? IsPlainFunction<T, Walk['options']> extends true
    ? T
    : never
  : never;

/** An object of another shape loses its name. */
export type MappedObject<T, Walk extends AnyRuleWalk> = NameKey extends keyof T
  ? MappedFields<[Walk['slots']] extends [never] ? T : Unnamed<T>, Walk>
  : MappedFields<T, Walk>;

export type MappedFields<T, Walk extends AnyRuleWalk> = 'field' extends Walk['slots']
  ? MapDeepObjectByField<T, Walk['rule'], Walk['options']>
  : MapDeepObject<T, Walk['rule'], Walk['options']>;

type MappedField<Value, Key, Rule, Options> = [Value] extends [never]
  ? never
  : ReadSlot<RuleWalk<Rule, Options>, 'field', Value, MapDeepValue<Value, Rule, Options>, Key>;

/** A plain array is written in place, which halves its cost. */
export type MappedContainer<T, Walk extends AnyRuleWalk> = T extends unknown[]
  ? number[] extends KeysInPlace<T>
    ? MappedRuleItem<T[number], Walk['rule'], Walk['options']>[]
    : MapContainer<T, RuleItemStep<Walk['rule'], Walk['options']>>
  : MapContainer<T, RuleItemStep<Walk['rule'], Walk['options']>>;

interface RuleItemStep<in out Rule, in out Options> extends DeepStep<Options> {
  output: MappedRuleItem<this['input'], Rule, Options>;
  keeps: never;
  asDeclared: true;
}

/** An item with a container in it may hold itself, and then needs the public name. */
type MappedRuleItem<Item, Rule, Options> = [ItemsIfContainer<Item>] extends [never]
  ? MapDeepValue<Item, Rule, Options>
  : MapDeepItem<Item, Rule, Options>;

/** Beside anything else, `null` and `undefined` alone are no leaves. */
type LeavesBesideOthers<Whole, Walk extends AnyRuleWalk, Found = LeavesIn<Whole, Walk>> = [Found] extends [Nullish]
  ? ApplySlot<Walk, 'nullish', Found, Found>
  : MappedLeaves<Found, Walk>;

type LeavesIn<T, Walk extends AnyRuleWalk> = T extends AlwaysLeaf
  ? T
  : KindInWalk<T, Walk> extends 'leaf'
    ? Exclude<T, FunctionForSlot<T, Walk>>
    : never;

type DataInUnion<T, Walk extends AnyRuleWalk, IsData> = T extends AlwaysLeaf
  ? IsData extends true
    ? never
    : T
  : (KindInWalk<T, Walk> extends 'data' ? true : false) extends IsData
    ? T
    : never;
