import type { Checked } from '../internal/checked.js';
import type { PlainLiteral } from '../internal/kind-of.js';
import type { MapContainer } from '../internal/map-container.js';
import type { OptionalOutline } from '../internal/outline.js';
import type { Step } from '../internal/step.js';
import type { GenericKey } from '../internal/while-generic.js';
import type { DeepKindOf, DeepOptions } from './deep-options.js';

/**
 * `T` with every field optional, at every depth: for overrides, fixtures and configuration. Arrays, tuples and
 * records keep their form and gain no `undefined`. Dates, functions and other leaves stay themselves.
 *
 * @example
 * ```ts
 * type Result = PartialDeep<{ db: { port: number }; rows: { qty: number }[]; due: Date }>;
 * //=> { db?: { port?: number }; rows?: { qty?: number }[]; due?: Date }
 * ```
 */
export type PartialDeep<T, Options extends Checked<Options, DeepOptions> = {}> =
  Whole<T, Options> | { generic: Partial<T> }[GenericKey<T>];

/**
 * The recursive step of `PartialDeep`. It is exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * type Result = PartialDeepValue<{ a: 1 }[]>;
 * //=> { a?: 1 }[]
 * ```
 */
export type PartialDeepValue<T, Options extends DeepOptions = {}> = T extends
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  ? T
  : T | keyof Options extends PlainLiteral
    ? PartialDeepObject<T>
    : DeepKindOf<T, Options> extends 'data'
      ? keyof Options extends never
        ? PartialDeepObject<T>
        : PartialDeepObjectWith<T, Options>
      : DeepKindOf<T, Options> extends 'container'
        ? MapContainer<T, ItemStep<Options>>
        : // The compiler forgets the `undefined` of a `void` field that becomes optional by way of an outline.
          T extends void
          ? AsOptionalField<T>
          : T;

/**
 * One object of a `PartialDeep`, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = PartialDeepObject<{ a: 1 }>;
 * //=> { a?: 1 }
 * ```
 */
export type PartialDeepObject<T> = { [Key in keyof OptionalOutline<T>]: PartialDeepValue<T[Key]> };

/**
 * One object of a `PartialDeep` that was given options, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = PartialDeepObjectWith<{ a: 1 }, { leaves: URL }>;
 * //=> { a?: 1 }
 * ```
 */
export type PartialDeepObjectWith<T, in out Options extends DeepOptions> = {
  [Key in keyof OptionalOutline<T>]: PartialDeepValue<T[Key], Options>;
};

/** A value that is no field. With `infer`, `merge<T>(base: T, part: PartialDeep<T>)` takes `T` from `base` alone. */
type Whole<T, Options extends DeepOptions> = T extends infer Member
  ? Member extends void
    ? Member
    : PartialDeepValue<Member, Options>
  : never;

interface ItemStep<Options extends DeepOptions> extends Step {
  output: PartialDeep<this['input'], Options>;
}

/** Looking up by a parameter gives exactly what `?` adds, with `exactOptionalPropertyTypes` on or off. */
type AsOptionalField<T, Key extends 'field' = 'field'> = { field?: T }[Key];
