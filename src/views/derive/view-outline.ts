import type { FieldKeys, KeysAsIn, NameKey } from '../../core/basics/keys.js';
import type { OptionalOutline, Outline, OutlineWithout, RequiredOutlineOf } from '../../core/basics/outline.js';
import type { Anything } from '../../core/basics/primitive.js';
import type { IsIndexKey } from '../../everyday/object-keys.js';
import type { EmptyObject } from '../../everyday/values.js';
import type { PickFields } from '../../objects/pick-named.js';
import type { RequiredKeys } from '../../objects/required-keys.js';
import type { ViewName } from '../models/policy-keys.js';
import type { AnyPlan } from './plan.js';

/** A view with no field left. `{}` would take any value, while a type of optional keys takes only what shares one. */
export type EmptyView<T> = keyof T extends never ? {} : EmptyObject;

/**
 * The keys of one object in a view, with their modifiers and in its own order. `Absent` ones are there to be sealed.
 */
export type ViewOutline<T, Which extends ViewName, ViewPlan extends AnyPlan, Optional, Absent> = [true] extends [
  ViewPlan['seal'],
]
  ? OptionalOutline<OutlineWithout<T, NameKey>> &
      WithViewModifiers<KeptOutline<T, ViewPlan>, Which, ViewPlan, Optional> & {
        [Key in Absent & PropertyKey]?: unknown;
      }
  : WithViewModifiers<KeptOutline<T, ViewPlan>, Which, ViewPlan, Optional>;

/** Whether a key of the outline is there only to be sealed. */
export type IsSealedKey<Key, ViewPlan extends AnyPlan> = Key extends ViewPlan['dropped']
  ? true
  : Key extends ViewPlan['listed']
    ? false
    : IsIndexKey<Key> extends true
      ? false
      : true;

/** The keys of `T` that a view keeps. */
export type KeptOutline<T, ViewPlan extends AnyPlan> = PropertyKey extends ViewPlan['listed']
  ? OutlineWithout<T, ViewPlan['dropped']>
  : Outline<PickFields<T, Exclude<ViewPlan['listed'], ViewPlan['dropped']>>>;

/** The fields that are declared with `null`. A field of type `unknown` may well be a column that must be given. */
export type NullableKeys<T, Key extends keyof T = FieldKeys<T>> = Key extends unknown
  ? [Anything] extends [T[Key]]
    ? never
    : Extract<T[Key], null> extends never
      ? never
      : Key
  : never;

type WithViewModifiers<Keys, Which extends ViewName, ViewPlan extends AnyPlan, Optional> = Which extends 'patch'
  ? [true] extends [ViewPlan['explicit']]
    ? { [Key in keyof Keys]-?: unknown }
    : WithRequiredKeys<OptionalOutline<Keys>, ViewPlan['required']>
  : WithRequiredKeys<
      [Optional] extends [never] ? Keys : OptionalOutline<Keys> & OutlineWithout<Keys, Optional>,
      ViewPlan['required']
    >;

type WithRequiredKeys<Keys, Required> = [Required] extends [never]
  ? Keys
  : Keys & RequiredOutlineOf<Keys, Extract<KeysAsIn<Keys, Required>, keyof Keys>>;

/*
 * What a patch view does differently from the other views.
 */

/** A patch replaces an array or a set whole, so its items are complete new values. */
export type ViewNameOfItems<Container, Which extends ViewName> = Which extends 'patch'
  ? Container extends ReadonlyMap<unknown, unknown> | Promise<unknown>
    ? Which
    : 'create'
  : Which;

/** `null`, if it may clear the field. */
export type NullIfClearing<T, Key, ViewPlan extends AnyPlan> = Key extends ViewPlan['optional']
  ? null
  : [true, false] extends [ViewPlan['nullClears'], Key extends RequiredKeys<T> ? true : false]
    ? null
    : never;
