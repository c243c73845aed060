import type { NameKey, Spellings } from '../../core/basics/keys.js';
import type { OptionalOutline } from '../../core/basics/outline.js';
import type { NoModel } from '../models/any-model.js';
import type { ForbiddingShorthands, ViewName } from '../models/policy-keys.js';
import type { HoldsModels, MayBeModel } from './search.js';
import type { EmptyView } from './view-outline.js';
import type { ViewOfUnlinkedField, ViewOfValue } from './walk.js';

/** The commonest model: of an object, with shorthands for policies and no settings. */
export interface PlainModel {
  '~type': object & { [Symbol.iterator]?: never; [Symbol.asyncIterator]?: never; [Symbol.toStringTag]?: never };
  '~policies': { [key: PropertyKey]: string };
  '~settings': { [key: string]: never };
}

/** A short cut for such a model's view with no options, which only drops keys and needs no plan. */
export type PlainView<Source, Whole, Which extends ViewName> = Source extends PlainModel
  ? PlainViewOfMember<Source['~type'], KeysSetTo<Source['~policies'], DroppingShorthands[Which]>, Which, Whole>
  : never;

interface DroppingShorthands extends ForbiddingShorthands {
  view: never;
}

/** A policy that collapsed to `never` counts as any word, and a table that did has every key. */
type KeysSetTo<Policies, Words> = string extends keyof Policies
  ? PropertyKey
  : Spellings<ShorthandKeysOfEach<Policies, Words>> | NameKey;

type ShorthandKeysOfEach<Policies, Words> = Policies extends unknown
  ? ShorthandKeysOfTable<Policies, keyof Policies, Words>
  : never;

type ShorthandKeysOfTable<Policies, Key extends keyof Policies, Words> = Key extends unknown
  ? Policies[Key] & Words extends never
    ? Policies[Key] extends never
      ? Key
      : never
    : Key
  : never;

/** A patch of a union has tags to keep, which takes a plan. */
type PlainViewOfMember<T, Dropped, Which extends ViewName, Whole> = T extends unknown
  ? keyof T extends Dropped
    ? EmptyView<T>
    : Which extends 'patch'
      ? Whole[] extends { '~type': T }[]
        ? OptionalWithoutDropped<T, Dropped, PlainViewFields<T, Which, Whole>>
        : ViewOfValue<Whole, NoModel, Which, {}, true>
      : WithoutDropped<T, Dropped, PlainViewFields<T, Which, Whole>>
  : never;

type WithoutDropped<T, Dropped, Of extends { values: any }> = [
  { [Key in keyof T as Key extends Dropped ? never : Key]: Of['values'][Key] },
][0];

type OptionalWithoutDropped<T, Dropped, Of extends { values: any }> = [
  { [Key in keyof OptionalOutline<T> as Key extends Dropped ? never : Key]: Of['values'][Key] },
][0];

/** `T`, with the view of any model in its fields. It waits in an interface, since a field of `T` may be this view. */
interface PlainViewFields<in out T, in out Which extends ViewName, in out Models> {
  values: HoldsModels<T> extends true
    ? {
        [Key in keyof T]: Key extends 'toJSON'
          ? ViewOfUnlinkedField<T[Key], Key, Which, { '~near': Models }>
          : MayBeModel<T[Key], Key> extends true
            ? ViewOfUnlinkedField<T[Key], Key, Which, {}>
            : T[Key];
      }
    : T;
}
