import type { Checked } from '../internal/checked.js';
import type { MapContainer } from '../internal/map-container.js';
import type { NotModel } from '../internal/not-model.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { Atom } from './atom.js';
import type { DeepKindOf, DeepStep, NoOptions, OutermostKindOf } from './deep-kind-of.js';
import type { DeepOptions } from './deep-options.js';
import type { KeepNameForItems } from './generic-items.js';
import type { SortOfList, WayOfItem } from './item-ways.js';
import type { InnerKindOf, KindOf } from './kind-of.js';

/**
 * `T` with `readonly` taken off every field, array, tuple, map and set, at every depth. It undoes `ReadonlyDeep` and
 * `as const`. Dates, functions and other leaves stay themselves.
 *
 * @example
 * ```ts
 * type Result = WritableDeep<{ readonly db: { readonly ports: readonly number[] } }>;
 * //=> { db: { ports: number[] } }
 * ```
 */
export type WritableDeep<T extends NotModel<T>, Options extends Checked<Options, DeepOptions> = {}> =
  Outermost<T, Options> | WhileGeneric<T, T>;

/**
 * The recursive step of `WritableDeep`. It is exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * type Result = WritableDeepValue<{ readonly a: 1 }[]>;
 * //=> { a: 1 }[]
 * ```
 */
export type WritableDeepValue<T, Options extends DeepOptions = {}> = T extends Atom
  ? T
  : NoOptions extends Options
    ? InnerKindOf<T> extends 'data'
      ? WritableDeepObject<T>
      : MarkedValue<T>
    : Otherwise<T, Options>;

/**
 * One object of a `WritableDeep`, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = WritableDeepObject<{ readonly a: 1 }>;
 * //=> { a: 1 }
 * ```
 */
export type WritableDeepObject<T> = { -readonly [Key in keyof T]: WritableDeepValue<T[Key]> };

/**
 * One object of a `WritableDeep` that was given options, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = WritableDeepObjectWith<{ readonly a: 1 }, { leaves: URL }>;
 * //=> { a: 1 }
 * ```
 */
export type WritableDeepObjectWith<T, in out Options extends DeepOptions> = {
  -readonly [Key in keyof T]: WritableDeepValue<T[Key], Options>;
};

type Outermost<T, Options extends DeepOptions> = T extends unknown
  ? NoOptions extends Options
    ? KindOf<T> extends 'data'
      ? WritableDeepObject<T>
      : NotData<T, Options>
    : OutermostKindOf<T, Options> extends 'data'
      ? WritableDeepObjectWith<T, Options>
      : NotData<T, Options>
  : never;

type NotData<T, Options extends DeepOptions> = T extends unknown
  ? WritableDeepValue<T, Options> | KeepNameForItems<T, WritableDeepValue<T, Options>>
  : never;

type MarkedValue<T> = T extends unknown[]
  ? SortOfList<T> extends 'objects'
    ? WritableDeepValue<T[number]>[]
    : SortOfList<T> extends 'generic'
      ? WritableDeep<T[number]>[]
      : MapContainer<T, ItemStep<{}>, 'writable'>
  : Otherwise<T, {}>;

/** The long way, by the shared classification. The step above answers the commonest cases in place, for less. */
type Otherwise<T, Options extends DeepOptions> =
  DeepKindOf<T, Options> extends 'data'
    ? NoOptions extends Options
      ? WritableDeepObject<T>
      : WritableDeepObjectWith<T, Options>
    : DeepKindOf<T, Options> extends 'container'
      ? MapContainer<T, ItemStep<Options>, 'writable'>
      : T;

interface ItemStep<Options extends DeepOptions> extends DeepStep<Options> {
  output: Item<this['input'], Options>;
}

type Item<T, Options extends DeepOptions> = {
  named: WritableDeep<T, Options>;
  direct: WritableDeepValue<T, Options>;
}[WayOfItem<T>];
