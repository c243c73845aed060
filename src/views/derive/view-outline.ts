import type { FieldKeys, IsIndexKey, NameKey } from '../../core/basics/keys.js';
import type { OptionalOutline, Outline, OutlineWithout, RequiredOutlineOf } from '../../core/basics/outline.js';
import type { Anything } from '../../core/basics/primitive.js';
import type { PickFields } from '../../objects/pick-named.js';
import type { AnyPlan } from './plan.js';

/** A view with no field left. `{}` would take any value, while a type of optional keys takes only what shares one. */
export type EmptyView<T> = keyof T extends never ? {} : { '~empty'?: never };

/**
 * The keys of one object in a view, with their modifiers and in its own order. `Absent` ones are there to be sealed.
 */
export type ViewOutline<T, Kind, Fields extends AnyPlan, Optional, Absent> = [true] extends [Fields['seal']]
  ? OptionalOutline<OutlineWithout<T, NameKey>> &
      WithViewModifiers<KeptOutline<T, Fields>, Kind, Fields, Optional> & { [Key in Absent & PropertyKey]?: unknown }
  : WithViewModifiers<KeptOutline<T, Fields>, Kind, Fields, Optional>;

/** Whether a key of the outline is there only to be sealed. */
export type IsSealedKey<Key, Fields extends AnyPlan> = Key extends Fields['dropped']
  ? true
  : Key extends Fields['listed']
    ? false
    : IsIndexKey<Key> extends true
      ? false
      : true;

/** The keys of `T` that a view keeps. */
export type KeptOutline<T, Fields extends AnyPlan> = PropertyKey extends Fields['listed']
  ? OutlineWithout<T, Fields['dropped']>
  : Outline<PickFields<T, Exclude<Fields['listed'], Fields['dropped']>>>;

/** The fields that are declared with `null`. A field of type `unknown` may well be a column that must be given. */
export type NullableKeys<T, Key extends keyof T = FieldKeys<T>> = Key extends unknown
  ? Anything extends T[Key]
    ? never
    : Extract<T[Key], null> extends never
      ? never
      : Key
  : never;

type WithViewModifiers<Keys, Kind, Fields extends AnyPlan, Optional> = Kind extends 'patch'
  ? [true] extends [Fields['explicit']]
    ? { [Key in keyof Keys]-?: unknown }
    : WithRequiredKeys<OptionalOutline<Keys>, Fields['required']>
  : WithRequiredKeys<
      [Optional] extends [never] ? Keys : OptionalOutline<Keys> & OutlineWithout<Keys, Optional>,
      Fields['required']
    >;

type WithRequiredKeys<Keys, Required> = [Required] extends [never]
  ? Keys
  : Keys & RequiredOutlineOf<Keys, Extract<Required, keyof Keys>>;
