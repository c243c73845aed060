/*
 * What a patch view does differently from the other views.
 */

import type { RequiredKeys } from '../../objects/required-keys.js';
import type { AnyPlan } from './plan.js';

/** A patch replaces an array or a set whole, so its items are complete new values. */
export type ViewKindOfItems<Container, Kind> = Kind extends 'patch'
  ? Container extends ReadonlyMap<unknown, unknown> | Promise<unknown>
    ? Kind
    : 'create'
  : Kind;

/** `null`, if it may clear the field. */
export type NullIfClearing<T, Key, Fields extends AnyPlan> = Key extends Fields['optional']
  ? null
  : [true, false] extends [Fields['nullClears'], Key extends RequiredKeys<T> ? true : false]
    ? null
    : never;
