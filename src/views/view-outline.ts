import type { IsIndexKey, NameKey } from '../internal/keys.js';
import type { OptionalOutline, Outline, OutlineWithout, RequiredOutlineOf } from '../internal/outline.js';
import type { PickFields } from '../objects/pick-named.js';
import type { AnyPlan } from './plan.js';

/** The keys of one member in a view, with their modifiers and in the model's order. */
export type ViewOutline<T, Kind, Fields extends AnyPlan> = [true] extends [Fields['seal']]
  ? OptionalOutline<OutlineWithout<T, NameKey>> & Modified<Kept<T, Fields['listed'], Fields['dropped']>, Kind, Fields>
  : Modified<Kept<T, Fields['listed'], Fields['dropped']>, Kind, Fields>;

/** Whether a key of the outline is there only to be sealed. */
export type IsSealedKey<Key, Fields extends AnyPlan> = Key extends Fields['dropped']
  ? true
  : Key extends Fields['listed']
    ? false
    : IsIndexKey<Key> extends true
      ? false
      : true;

type Kept<T, Listed, Dropped> = PropertyKey extends Listed
  ? OutlineWithout<T, Dropped>
  : Outline<PickFields<T, Exclude<Listed, Dropped>>>;

type Modified<Keys, Kind, Fields extends AnyPlan> = Kind extends 'patch'
  ? [true] extends [Fields['explicit']]
    ? { [Key in keyof Keys]-?: unknown }
    : Requiring<OptionalOutline<Keys>, Fields['required']>
  : Requiring<
      [Fields['optional']] extends [never] ? Keys : OptionalOutline<Keys> & OutlineWithout<Keys, Fields['optional']>,
      Fields['required']
    >;

type Requiring<Keys, Required> = [Required] extends [never]
  ? Keys
  : Keys & RequiredOutlineOf<Keys, Extract<Required, keyof Keys>>;
