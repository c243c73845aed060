/*
 * The walk behind `Asyncify`, `OverrideReturnType`, `OmitParameters` and `ExtendParameters`.
 *
 * 1. Go through objects and containers, as the deep types do, until a function is found.
 * 2. Read its overloads, and make the change to each (`signature-change.ts`).
 * 3. If none of them changed, keep the function. Otherwise join the new overloads and the function's own properties.
 */

import type { Anonymous, Flat } from '../core/basics/flat.js';
import type { Anything, Nullish } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsGeneric, WhileGeneric } from '../core/generic/while-generic.js';
import type { AlwaysLeaf, IsEnteredAtTop, KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { Step } from '../core/walk/step.js';
import type { AnyFunction, CallSignatures } from './call-signatures.js';
import type { CallsOf, ConstructorsOf } from './construct-signatures.js';
import type { ChangedSignature, IsUnchanged } from './signature-change.js';

/**
 * An object whose methods were changed by `Asyncify` or one of its kin. It is exported so that declaration files can
 * name a recursive result.
 *
 * @example
 * ```ts
 * type Client = SignaturesObject<{ count(): number }, ['async']>;
 * //=> { count: () => Promise<number> }
 * ```
 */
export type SignaturesObject<T, in out Change> = {
  [Key in keyof T]: IsGeneric<T[Key], Key> extends true
    ? SignaturesValue<T[Key], Change>
    : ChangedInField<T[Key], Change>;
};

/**
 * One field or item of such an object. It is exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * type Hooks = SignaturesValue<((id: number) => 1)[], ['omit', 1]>;
 * //=> (() => 1)[]
 * ```
 */
export type SignaturesValue<T, Change> = ChangedInField<T, Change> | WhileGeneric<T, ChangedInField<T, Change>>;

/** The constraint on the argument. No argument is that sentence, which is there for the error. */
export type FunctionOrObject = Anonymous<object | Nullish | 'Pass a function, or an object that has methods'>;

/** The whole walk. At the top an instance is entered too, since a service is often one. */
export type ChangedAtTop<T, Change> = ChangedAtTopStages<T, Change>[Stage<T>];

interface ChangedAtTopStages<in out T, in out Change> {
  known: T extends Function
    ? ChangedFunction<T, Change>
    : IsEnteredAtTop<T, never, 'instance'> extends true
      ? SignaturesObject<T, Change>
      : ChangedInField<T, Change>;
  generic: object | Nullish;
}

type ChangedInField<T, Change> = T extends AlwaysLeaf
  ? T
  : T extends Function
    ? ChangedFunction<T, Change>
    : KindToWalk<T> extends 'data'
      ? SignaturesObject<T, Change>
      : KindToWalk<T> extends 'container'
        ? MapContainer<T, SignaturesItemStep<Change>>
        : T;

interface SignaturesItemStep<in out Change> extends Step {
  output: SignaturesValue<this['input'], Change>;
}

export type ChangedFunction<F, Change> = ChangedFunctionStages<F, Change>[Stage<F>];

interface ChangedFunctionStages<in out F, in out Change> {
  known: Anything extends F ? F : WithChangedOverloads<F, CallSignatures<F>, Change>;
  generic: Function;
}

/** `Old` is no list if there are too many overloads. */
type WithChangedOverloads<F, Old, Change> = Old extends unknown[]
  ? Rebuilt<F, { [Index in keyof Old]: ChangedSignature<Old[Index], Change> }, Old, Change>
  : Old;

type Rebuilt<F, New extends unknown[], Old extends unknown[], Change> = [Extract<New[number], string>] extends [never]
  ? IsUnchanged<F, Old, New, Change> extends true
    ? F
    : CallsOf<New> & ConstructorsOf<F> & (keyof F extends never ? unknown : Flat<F>)
  : Extract<New[number], string>;

/**
 * A short cut for a function with one signature and nothing else, which is to return `Result`. It costs an eighth of
 * the whole walk. The second marker reaches the first slot only if exactly one signature follows it.
 * `WithResult<(id: 1) => 2, 3, 'return'>` gives `(id: 1) => 3`.
 */
export type WithResult<F, Result, How> = Markers & F extends
  | AnyFunction
  | { (this: infer Marker extends string): unknown; (this: infer This, ...parameters: infer Given): unknown }
  ? `${Marker}` | keyof F extends '~second'
    ? Anything extends This
      ? (...parameters: Given) => Result
      : (this: This, ...parameters: Given) => Result
    : ChangedAtTop<F, How extends 'async' ? ['async'] : ['return', Result]>
  : never;

/** A mark is compared as text, so that a `this` of type `any` does not pass for it. */
interface Markers {
  (this: '~first'): unknown;
  (this: '~second'): unknown;
}
