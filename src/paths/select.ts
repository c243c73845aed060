import type { Flat } from '../core/basics/flat.js';
import type { FieldAt, KeysAsIn, NoRealKey } from '../core/basics/keys.js';
import type { OptionalOutline, OutlineOf } from '../core/basics/outline.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { Step } from '../core/walk/step.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { KindToSelect, Selector } from './selector.js';

/**
 * `T` cut down to the fields that a select object names. `true` takes a value whole, and `false` leaves it out. A nested
 * object goes through lists, promises, `null` and each member of a union. What is decided at run time is optional.
 *
 * Use it for the result of a query. It has nothing to do with the `SelectOptions` of the views.
 *
 * A nested object enters a class, but no date or function.
 *
 * @see {@link Selector}, for the constraint, and {@link PickDeep}, which takes paths.
 * @example
 * ```ts
 * type User = { id: number; name: string; posts: { id: number; title: string }[] };
 * type Row = Select<User, { id: true; name: boolean; posts: { title: true } }>;
 * //=> { id: number; name?: string; posts: { title: string }[] }
 * ```
 */
export type Select<T, Given extends Selector<T, Given>> = T | Given extends unknown ? Selected<T, Given> : never;

type Selected<T, Given> = Given extends true ? T : Given extends NonObject ? never : SelectedInside<T, Given>;

type SelectedInside<T, Given> = T extends AlwaysLeaf
  ? T
  : KindToSelect<T> extends 'data'
    ? SelectedFields<T, Given>
    : KindToSelect<T> extends 'container'
      ? MapContainer<T, SelectItemStep<Given>>
      : T;

interface SelectItemStep<in out Given> extends Step {
  output: SelectedInside<this['input'], Given>;
}

/** Only a selector whose keys are all optional can hold itself. The result of any other is spelt out. */
type SelectedFields<T, Given> =
  TakesEachKey<Given> extends true
    ? SelectedKeys<T, Given, KeysAsIn<T, keyof Given> & keyof T>
    : {} extends Given
      ? SelectObject<T, Given>
      : Flat<SelectObject<T, Given>>;

/** Most selectors leave nothing to decide, and need no test for each key. */
type TakesEachKey<Given> = keyof Given & NoRealKey extends never ? IsSure<Given[keyof Given]> : false;

type IsSure<Value> = false extends Value ? false : undefined extends Value ? false : true;

type SelectedKeys<T, Given, Keys extends keyof T> = [{ [Key in Keys]: Selected<T[Key], FieldAt<Given, Key>> }][0];

/**
 * A step for declaration files: one object of a `Select` whose keys are all decided at run time.
 *
 * @example
 * ```ts
 * type Row = SelectObject<{ a: 1; b: 2 }, { a?: true }>;
 * //=> { a?: 1 }
 * ```
 */
export type SelectObject<T, Given> = {
  [Key in keyof (OptionalOutline<OutlineOf<T, KeysTaken<T, Given, 'maybe' | 'surely'>>> &
    OutlineOf<T, KeysTaken<T, Given, 'surely'>>)]: Selected<FieldAt<T, Key>, FieldAt<Given, Key>>;
};

type KeysTaken<T, Given, How extends 'maybe' | 'surely'> = KeysAsIn<
  T,
  keyof { [Key in keyof Given as HowTaken<Key, Given[Key]> extends How ? Key : never]: unknown }
> &
  keyof T;

/** An index signature may lack any key. */
type HowTaken<Key, Value> = Anything extends Value
  ? 'maybe'
  : [Value] extends [false | undefined]
    ? 'never'
    : [IsIndexKey<Key>, Value] extends [false, true | object]
      ? 'surely'
      : 'maybe';
