import type { NameKey } from '../internal/keys.js';
import type { OptionalOutline } from '../internal/outline.js';
import type { NoModel } from './any-model.js';
import type { Forbidding, ViewKind } from './policy-keys.js';
import type { HoldsModels, MayBeModel } from './search.js';
import type { Emptied } from './view-outline.js';
import type { Searched, Walk } from './walk.js';

/** The commonest model: of an object, with shorthands for policies and no settings. */
export interface PlainModel {
  '~type': object & { [Symbol.iterator]?: never; [Symbol.toStringTag]?: never };
  '~policies': { [key: PropertyKey]: string };
  '~settings': { [key: string]: never };
}

/** A short cut for such a model's view with no options, which only drops keys and needs no plan. */
export type PlainView<Source, Whole, Kind extends ViewKind> = Source extends PlainModel
  ? EachMember<Source['~type'], KeysSetTo<Source['~policies'], Dropping[Kind]>, Kind, Whole>
  : never;

interface Dropping extends Forbidding {
  view: never;
}

/** A policy that collapsed to `never` counts as any word, and a table that did has every key. */
type KeysSetTo<Policies, Words> = string extends keyof Policies ? PropertyKey : KeysOfEach<Policies, Words> | NameKey;

type KeysOfEach<Policies, Words> = Policies extends unknown ? KeysOfTable<Policies, keyof Policies, Words> : never;

type KeysOfTable<Policies, Key extends keyof Policies, Words> = Key extends unknown
  ? Policies[Key] & Words extends never
    ? Policies[Key] extends never
      ? Key
      : never
    : Key
  : never;

/** A patch of a union has tags to keep, which takes a plan. */
type EachMember<T, Dropped, Kind extends ViewKind, Whole> = T extends unknown
  ? keyof T extends Dropped
    ? Emptied<T>
    : Kind extends 'patch'
      ? Whole[] extends { '~type': T }[]
        ? OptionalWithout<T, Dropped, Fields<T, Kind, Whole>>
        : Walk<Whole, NoModel, Kind, {}, true>
      : Without<T, Dropped, Fields<T, Kind, Whole>>
  : never;

type Without<T, Dropped, Of extends { values: any }> = [
  { [Key in keyof T as Key extends Dropped ? never : Key]: Of['values'][Key] },
][0];

type OptionalWithout<T, Dropped, Of extends { values: any }> = [
  { [Key in keyof OptionalOutline<T> as Key extends Dropped ? never : Key]: Of['values'][Key] },
][0];

/** `T`, with the view of any model in its fields. It waits in an interface, since a field of `T` may be this view. */
interface Fields<in out T, in out Kind extends ViewKind, in out Models> {
  values: HoldsModels<T> extends true
    ? {
        [Key in keyof T]: Key extends 'toJSON'
          ? Searched<T[Key], Key, Kind, { '~near': Models }>
          : MayBeModel<T[Key], Key> extends true
            ? Searched<T[Key], Key, Kind, {}>
            : T[Key];
      }
    : T;
}
