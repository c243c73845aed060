import type { LeafOptions } from '../core/kinds/kind-under-options.js';

/**
 * The options of `PartialDeep`, `ReadonlyDeep` and `WritableDeep`.
 *
 * Use it to pass these options through your own generics.
 *
 * `classes` also enters the members that a subclass adds to a container.
 *
 * @example
 * ```ts
 * type Point = { x: number; y: number };
 * type Marker = PartialDeep<{ at: Point; trail: { t: number }[] }, { leaves: Point; arrays: false }>;
 * //=> { at?: Point; trail?: { t: number }[] }
 * ```
 */
export interface DeepOptions extends LeafOptions {
  /**
   * With `false`, arrays and tuples stay as they are.
   * @default true
   */
  arrays?: boolean;
  /**
   * Enter instances of any class, by their public members. Functions, scalars and listed leaves still stay.
   * @default false
   */
  classes?: boolean;
}

/**
 * The options of `RequiredDeep`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Settled = RequiredDeep<{ db?: { host: string | null } | null }, { nonNull: true }>;
 * //=> { db: { host: string } }
 * ```
 */
export interface RequiredDeepOptions extends DeepOptions {
  /**
   * Take `null` and `undefined` off every field as well. Array elements keep theirs.
   * @default false
   */
  nonNull?: boolean;
}
