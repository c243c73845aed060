import type { Checked } from '../internal/checked.js';
import type { IsBareList, MapContainer } from '../internal/map-container.js';
import type { NotModel } from '../internal/not-model.js';
import type { GenericKey } from '../internal/while-generic.js';
import type { Atom } from './atom.js';
import type { DeepKindOf, DeepStep, NoOptions, OutermostKindOf } from './deep-kind-of.js';
import type { RequiredDeepOptions } from './deep-options.js';
import type { KeepNameForItems } from './generic-items.js';
import type { SortOfList, WayOfItem } from './item-ways.js';
import type { InnerKindOf, KindOf } from './kind-of.js';

/**
 * `T` with `?` taken off every field and tuple element, at every depth: a configuration once its defaults are in.
 * A declared `null` or `undefined` stays unless `nonNull` is set. Dates, functions and other leaves stay themselves.
 *
 * @example
 * ```ts
 * type Result = RequiredDeep<{ db?: { port?: number; host?: string | null } }>;
 * //=> { db: { port: number; host: string | null } }
 * ```
 */
export type RequiredDeep<T extends NotModel<T>, Options extends Checked<Options, RequiredDeepOptions> = {}> =
  Outermost<T, Options> | { generic: Required<T> }[GenericKey<T>];

/**
 * The recursive step of `RequiredDeep`. It is exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepValue<{ a?: 1 }[]>;
 * //=> { a: 1 }[]
 * ```
 */
export type RequiredDeepValue<T, Options extends RequiredDeepOptions = {}> = T extends Atom
  ? T
  : NoOptions extends Options
    ? InnerKindOf<T> extends 'data'
      ? RequiredDeepObject<T>
      : MarkedValue<T>
    : Otherwise<T, Options>;

/**
 * One object of a `RequiredDeep`, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepObject<{ a?: 1 }>;
 * //=> { a: 1 }
 * ```
 */
export type RequiredDeepObject<T> = { [Key in keyof T]-?: RequiredDeepValue<T[Key]> };

/**
 * One object of a `RequiredDeep` that was given options, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepObjectWith<{ a?: 1 }, { leaves: URL }>;
 * //=> { a: 1 }
 * ```
 */
export type RequiredDeepObjectWith<T, in out Options extends RequiredDeepOptions> = {
  [Key in keyof T]-?: RequiredDeepValue<Options extends { nonNull: true } ? NonNullable<T[Key]> : T[Key], Options>;
};

type Outermost<T, Options extends RequiredDeepOptions> = T extends unknown
  ? NoOptions extends Options
    ? KindOf<T> extends 'data'
      ? RequiredDeepObject<T>
      : NotData<T, Options>
    : OutermostKindOf<T, Options> extends 'data'
      ? RequiredDeepObjectWith<T, Options>
      : NotData<T, Options>
  : never;

type NotData<T, Options extends RequiredDeepOptions> = T extends unknown
  ? RequiredDeepValue<T, Options> | KeepNameForItems<T, RequiredDeepValue<T, Options>>
  : never;

type MarkedValue<T> = T extends unknown[]
  ? SortOfList<T> extends 'objects'
    ? RequiredDeepValue<T[number]>[]
    : SortOfList<T> extends 'generic'
      ? RequiredDeep<T[number]>[]
      : MapContainer<RequireElements<T>, ItemStep<{}>>
  : Otherwise<T, {}>;

/** The long way, by the shared classification. The step above answers the commonest cases in place, for less. */
type Otherwise<T, Options extends RequiredDeepOptions> =
  DeepKindOf<T, Options> extends 'data'
    ? NoOptions extends Options
      ? RequiredDeepObject<T>
      : RequiredDeepObjectWith<T, Options>
    : DeepKindOf<T, Options> extends 'container'
      ? MapContainer<RequireElements<T>, ItemStep<Options>>
      : T;

interface ItemStep<Options extends RequiredDeepOptions> extends DeepStep<Options> {
  output: Item<this['input'], Options>;
}

type Item<T, Options extends RequiredDeepOptions> = {
  named: RequiredDeep<T, Options>;
  direct: RequiredDeepValue<T, Options>;
}[WayOfItem<T>];

/** `Required` on a list also strips a declared `undefined` from its rest element, so that one is put back. */
type RequireElements<T> = T extends readonly unknown[]
  ? '0' extends keyof T
    ? IsBareList<T> extends true
      ? Unbox<Required<{ [Index in keyof T]: [Index, T[Index]] }>, Required<T>>
      : T
    : T
  : T;

type Unbox<Boxes, Stripped> = {
  [Position in keyof Boxes]: Boxes[Position] extends [infer Index, infer Element]
    ? Index extends keyof Stripped & string
      ? Stripped[Index]
      : Element
    : never;
};
