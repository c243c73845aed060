import type { NameKey } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { OrWhileGeneric } from '../core/generic/while-generic.js';

/**
 * `T` made distinct from other types of the same shape. A named value can be used as a plain `T`; a plain `T` gets the
 * name from `from` or `exact`. A new name replaces an old one, and `null` and `undefined` take none.
 *
 * Use it to keep two ids or two amounts from being mixed up.
 *
 * The name is kept in the phantom key `'~name'`, which does not exist at run time.
 *
 * Changing modifiers or renaming keys keeps a name. Picking, omitting and views drop it, since they make another shape.
 * `OmitDeep` and `OmitEverywhere` drop the name of each object that loses a field at any depth.
 *
 * @see {@link Unnamed} and {@link NameOf}, to take the name off or to read it.
 * @example
 * ```ts
 * type Cents = Named<number, 'Cents'>;
 * const price: Cents = from<Cents>()(250);
 * // @ts-expect-error a plain number has no name
 * const wrong: Cents = 250;
 * ```
 */
export type Named<T, Name extends string> = T extends null | undefined | void
  ? T
  : Unnamed<T> & { readonly '~name': Name };

/**
 * The name of a `Named` type, or `never` if it has none.
 *
 * Use it in generic code that keeps or compares a name.
 *
 * @see {@link Named}, to give a name.
 * @example
 * ```ts
 * type Name = NameOf<Named<number, 'Cents'>>;
 * //=> 'Cents'
 * ```
 */
export type NameOf<T> = T extends unknown
  ? HasName<T> extends true
    ? Extract<T[NameKey & keyof T], string>
    : never
  : never;

/**
 * A `Named` type without its name. Names on its fields stay.
 *
 * Use it for the input of a function that checks a value and then names it.
 *
 * @see {@link Named}, to give a name.
 * @example
 * ```ts
 * type Plain = Unnamed<Named<number, 'Cents'>>;
 * //=> number
 * ```
 */
export type Unnamed<T> = OrWhileGeneric<
  T,
  T extends unknown ? (HasName<T> extends true ? WithoutName<T> : T) : never,
  T
>;

/** `Required` sees a name that `Partial` made optional, and an index signature cannot stand in for one. */
type HasName<T> = Anything extends T
  ? false
  : Required<T> extends { '~name': string }
    ? true
    : T extends { '~name': string }
      ? true
      : false;

/** Takes the intersection apart. Once a mapped type has flattened it, the key is dropped instead. */
type WithoutName<T> = T extends infer Shape & { readonly '~name': NameOf<T> }
  ? HasName<Shape> extends true
    ? WithoutNameKey<T>
    : Shape
  : WithoutNameKey<T>;

type WithoutNameKey<T> = [{ [Key in keyof T as Key extends NameKey ? never : Key]: T[Key] }][0];

/** `T` under `Name`, if one was given. */
export type NamedIfGiven<T, Name extends string> = Name | false extends false ? T : Named<T, Name>;
