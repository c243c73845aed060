/*
 * The walk behind `MapSignatures`, and behind `Asyncify`, `OverrideReturnType`, `OmitParameters` and `ExtendParameters`.
 * It goes through objects and containers as the deep types do, and changes each function that it finds.
 */

import type { Anonymous } from '../core/basics/flat.js';
import type { IsOn } from '../core/basics/option.js';
import type { Anything, Nullish } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsGeneric, WhileGeneric } from '../core/generic/while-generic.js';
import type { AlwaysLeaf, IsContainer, IsEnteredAtTop } from '../core/kinds/kind-to-walk.js';
import type { KindUnder, LeafOptions, ListedLeaf, NoOptions } from '../core/kinds/kind-under-options.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { Step } from '../core/walk/step.js';
import type { AnyFunction } from './call-signatures.js';
import type { ChangedFunction, Markers, SignatureWalk } from './changed-function.js';
import type { KnownChange } from './signature-change.js';

/**
 * The options of `MapSignatures`, `Asyncify`, `OverrideReturnType` and `OmitParameters`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * declare class Users {
 *   private rows: string[];
 *   count(): number;
 * }
 * type Client = Asyncify<{ users: Users }, { classes: true }>;
 * //=> { users: { count: () => Promise<number> } }
 * ```
 */
export interface SignatureOptions extends LeafOptions {
  /**
   * Enter the instances in fields too, by their public members. Scalars and listed leaves still stay.
   * @default false
   */
  classes?: boolean;
}

/**
 * A step for declaration files: an object whose methods were changed by `MapSignatures` or one of its kin.
 *
 * @example
 * ```ts
 * type Client = SignaturesObject<{ count(): number }, ['async']>;
 * //=> { count: () => Promise<number> }
 * ```
 */
export type SignaturesObject<T, in out Change extends KnownChange<Change>, in out Options = {}> = {
  [Key in keyof T]: IsGeneric<T[Key], Key> extends true
    ? SignaturesValue<T[Key], Change, Options>
    : ChangedInField<T[Key], Change, KnownOptions<Options, Change>>;
};

/**
 * A step for declaration files: one field or item of such an object.
 *
 * @example
 * ```ts
 * type Steps = SignaturesValue<(() => 1)[], ['return', void]>;
 * //=> (() => void)[]
 * ```
 */
export type SignaturesValue<T, Change extends KnownChange<Change>, Options = {}> =
  ChangedInField<T, Change, Options> | WhileGeneric<T, ChangedInField<T, Change, Options>>;

/** The constraint on the argument. No argument is that sentence, which is there for the error. */
export type FunctionOrObject = Anonymous<object | Nullish | 'Pass a function, or an object that has methods'>;

/** Generic code can use the methods while it passes options through. They are worked out anew once those are known. */
type KnownOptions<Options, Wait> = IsGeneric<Options, Wait> extends true ? {} : Options;

/** The whole walk. */
export type ChangedAtTop<T, Change, Options> = ChangedAtTopStages<T, Change, Options>[Stage<T>];

interface ChangedAtTopStages<in out T, in out Change, in out Options> {
  known: T extends AlwaysLeaf | ListedLeaf<KnownOptions<Options, Change>>
    ? T
    : T extends Function
      ? ChangedFunction<T, SignatureWalk<Change>>
      : IsService<T> extends true
        ? SignaturesObject<T, Change, Options>
        : IsContainer<T> extends true
          ? MapContainer<T, SignaturesItemStep<Change, Options, true>>
          : T;
  generic: object | Nullish;
}

/** At the top any instance but a date is entered, since it was asked for by name. */
export type IsService<T> = IsEnteredAtTop<T, never, 'instance' | (keyof T extends keyof Date ? never : 'scalar')>;

type ChangedInField<T, Change, Options> = T extends AlwaysLeaf
  ? T
  : T extends Function
    ? NoOptions extends Options
      ? ChangedFunction<T, SignatureWalk<Change>>
      : T extends ListedLeaf<Options>
        ? T
        : ChangedFunction<T, SignatureWalk<Change>>
    : KindUnder<T, Options> extends 'data'
      ? SignaturesObject<T, Change, Options>
      : KindUnder<T, Options> extends 'container'
        ? MapContainer<T, SignaturesItemStep<Change, Options, IsOn<Options, 'classes'>>>
        : T;

interface SignaturesItemStep<in out Change, in out Options, in out Classes extends boolean> extends Step {
  output: SignaturesValue<this['input'], Change, Options>;
  classes: Classes;
  /** A subclass has methods of its own, whatever its items are. */
  keeps: Classes extends true ? never : Step['keeps'];
}

/**
 * The same short cut as in `ChangedFunction`, for a caller that knows the new `Result` already. It spares the walk, and
 * costs an eighth of it.
 * `WithResult<(id: 1) => 2, 3, ['return', 3], {}>` gives `(id: 1) => 3`.
 */
export type WithResult<F, Result, Change, Options> = Markers & F extends
  | AnyFunction
  | { (this: infer Marker extends string): unknown; (this: infer This, ...parameters: infer Given): unknown }
  ? `${Marker}` | keyof F | keyof Options extends '~second'
    ? Anything extends This
      ? (...parameters: Given) => Result
      : (this: This, ...parameters: Given) => Result
    : ChangedAtTop<F, Change, Options>
  : never;
