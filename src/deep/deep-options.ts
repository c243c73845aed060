import type { KindOfObject } from '../internal/kind-of.js';
import type { Option } from '../internal/option.js';

/**
 * The options of `PartialDeep`, `ReadonlyDeep` and `WritableDeep`.
 *
 * @example
 * ```ts
 * type Point = { x: number; y: number };
 * type Marker = PartialDeep<{ at: Point; trail: { t: number }[] }, { leaves: Point; arrays: false }>;
 * //=> { at?: Point; trail?: { t: number }[] }
 * ```
 */
export interface DeepOptions {
  /** Types of your own that stay themselves, as a union. Anything assignable to one of them counts. */
  leaves?: unknown;
  /** With `false`, arrays and tuples stay as they are. */
  arrays?: boolean;
}

/**
 * The options of `RequiredDeep`.
 *
 * @example
 * ```ts
 * type Settled = RequiredDeep<{ db?: { host: string | null } | null }, { nonNull: true }>;
 * //=> { db: { host: string } }
 * ```
 */
export interface RequiredDeepOptions extends DeepOptions {
  /** Take `null` and `undefined` off every field as well. Array elements keep theirs. */
  nonNull?: boolean;
}

/** The kind of an object under `Options`. */
export type DeepKindOf<T, Options> = keyof Options extends never
  ? KindOfObject<T>
  : T extends OwnLeaves<Options>
    ? 'leaf'
    : KindOfObject<T>;

type OwnLeaves<Options> = Option<Options, 'leaves'> | (Options extends { arrays: false } ? readonly unknown[] : never);
