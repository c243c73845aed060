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
 * `T` with every field, array, tuple, map and set readonly, at every depth. Dates, functions and other leaves stay
 * themselves, so their own methods can still change them.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeep<{ db: { ports: number[] }; seen: Set<string> }>;
 * //=> { readonly db: { readonly ports: readonly number[] }; readonly seen: ReadonlySet<string> }
 * ```
 */
export type ReadonlyDeep<T extends NotModel<T>, Options extends Checked<Options, DeepOptions> = {}> =
  Outermost<T, Options> | WhileGeneric<T, T>;

/**
 * The recursive step of `ReadonlyDeep`. It is exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeepValue<{ a: 1 }[]>;
 * //=> readonly { readonly a: 1 }[]
 * ```
 */
export type ReadonlyDeepValue<T, Options extends DeepOptions = {}> = T extends Atom
  ? T
  : NoOptions extends Options
    ? InnerKindOf<T> extends 'data'
      ? ReadonlyDeepObject<T>
      : MarkedValue<T>
    : Otherwise<T, Options>;

/**
 * One object of a `ReadonlyDeep`, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeepObject<{ a: 1 }>;
 * //=> { readonly a: 1 }
 * ```
 */
export type ReadonlyDeepObject<T> = { readonly [Key in keyof T]: ReadonlyDeepValue<T[Key]> };

/**
 * One object of a `ReadonlyDeep` that was given options, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeepObjectWith<{ a: 1 }, { leaves: URL }>;
 * //=> { readonly a: 1 }
 * ```
 */
export type ReadonlyDeepObjectWith<T, in out Options extends DeepOptions> = {
  readonly [Key in keyof T]: ReadonlyDeepValue<T[Key], Options>;
};

type Outermost<T, Options extends DeepOptions> = T extends unknown
  ? NoOptions extends Options
    ? KindOf<T> extends 'data'
      ? ReadonlyDeepObject<T>
      : NotData<T, Options>
    : OutermostKindOf<T, Options> extends 'data'
      ? ReadonlyDeepObjectWith<T, Options>
      : NotData<T, Options>
  : never;

type NotData<T, Options extends DeepOptions> = T extends unknown
  ? ReadonlyDeepValue<T, Options> | KeepNameForItems<T, ReadonlyDeepValue<T, Options>>
  : never;

type MarkedValue<T> = T extends unknown[]
  ? SortOfList<T> extends 'objects'
    ? readonly ReadonlyDeepValue<T[number]>[]
    : SortOfList<T> extends 'generic'
      ? readonly ReadonlyDeep<T[number]>[]
      : MapContainer<T, ItemStep<{}>, 'readonly'>
  : Otherwise<T, {}>;

/** The long way, by the shared classification. The step above answers the commonest cases in place, for less. */
type Otherwise<T, Options extends DeepOptions> =
  DeepKindOf<T, Options> extends 'data'
    ? NoOptions extends Options
      ? ReadonlyDeepObject<T>
      : ReadonlyDeepObjectWith<T, Options>
    : DeepKindOf<T, Options> extends 'container'
      ? MapContainer<T, ItemStep<Options>, 'readonly'>
      : T;

interface ItemStep<Options extends DeepOptions> extends DeepStep<Options> {
  output: Item<this['input'], Options>;
}

type Item<T, Options extends DeepOptions> = {
  named: ReadonlyDeep<T, Options>;
  direct: ReadonlyDeepValue<T, Options>;
}[WayOfItem<T>];
