import type { Checked } from '../internal/checked.js';
import type { MapContainer } from '../internal/map-container.js';
import type { NotModel } from '../internal/not-model.js';
import type { OptionalOutline } from '../internal/outline.js';
import type { GenericKey } from '../internal/while-generic.js';
import type { RegisteredLeaf } from './atom.js';
import type { DeepKindOf, DeepStep, NoOptions, OutermostKindOf } from './deep-kind-of.js';
import type { DeepOptions } from './deep-options.js';
import type { KeepNameForItems } from './generic-items.js';
import type { SortOfList, WayOfItem } from './item-ways.js';
import type { InnerKindOf, KindOf } from './kind-of.js';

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
export type PartialDeep<T extends NotModel<T>, Options extends Checked<Options, DeepOptions> = {}> =
  Outermost<T, Options> | { generic: Partial<T> }[GenericKey<T>];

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
  | RegisteredLeaf
  ? T
  : NoOptions extends Options
    ? InnerKindOf<T> extends 'data'
      ? PartialDeepObject<T>
      : MarkedValue<T>
    : Otherwise<T, Options>;

/**
 * One object of a `PartialDeep`, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = PartialDeepObject<{ a: 1 }>;
 * //=> { a?: 1 }
 * ```
 */
export type PartialDeepObject<T> = { [Key in keyof { [Field in keyof T]?: unknown }]: PartialDeepValue<T[Key]> };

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

/** With `infer`, `merge<T>(base: T, part: PartialDeep<T>)` takes `T` from `base` alone. */
type Outermost<T, Options extends DeepOptions> = T extends infer Member
  ? NoOptions extends Options
    ? KindOf<Member> extends 'data'
      ? PartialDeepObject<Member>
      : NotData<Member, Options>
    : OutermostKindOf<Member, Options> extends 'data'
      ? PartialDeepObjectWith<Member, Options>
      : NotData<Member, Options>
  : never;

type NotData<T, Options extends DeepOptions> = T extends void
  ? T
  : PartialDeepValue<T, Options> | KeepNameForItems<T, PartialDeepValue<T, Options>>;

type MarkedValue<T> = T extends unknown[]
  ? SortOfList<T> extends 'objects'
    ? PartialDeepValue<T[number]>[]
    : SortOfList<T> extends 'generic'
      ? PartialDeep<T[number]>[]
      : MapContainer<T, ItemStep<{}>>
  : Otherwise<T, {}>;

/** The long way, by the shared classification. The step above answers the commonest cases in place, for less. */
type Otherwise<T, Options extends DeepOptions> =
  DeepKindOf<T, Options> extends 'data'
    ? NoOptions extends Options
      ? PartialDeepObject<T>
      : PartialDeepObjectWith<T, Options>
    : DeepKindOf<T, Options> extends 'container'
      ? MapContainer<T, ItemStep<Options>>
      : // The compiler forgets the `undefined` of a `void` field that becomes optional by way of an outline.
        T extends void
        ? AsOptionalField<T>
        : T;

interface ItemStep<Options extends DeepOptions> extends DeepStep<Options> {
  output: Item<this['input'], Options>;
}

type Item<T, Options extends DeepOptions> = {
  named: PartialDeep<T, Options>;
  direct: PartialDeepValue<T, Options>;
}[WayOfItem<T>];

/** Looking up by a parameter gives exactly what `?` adds, with `exactOptionalPropertyTypes` on or off. */
type AsOptionalField<T, Key extends 'field' = 'field'> = { field?: T }[Key];
