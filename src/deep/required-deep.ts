import type { IsBareList, MapContainer } from '../internal/map-container.js';
import type { Checked } from '../internal/mistake.js';
import type { Primitive } from '../internal/primitive.js';
import type { Step } from '../internal/step.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { DeepKindOf, RequiredDeepOptions } from './deep-options.js';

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
export type RequiredDeep<T, Options extends Checked<Options, RequiredDeepOptions> = {}> =
  (keyof Options extends never ? RequiredDeepValue<T> : RequiredDeepValue<T, Options>) | WhileGeneric<T, Required<T>>;

/**
 * The recursive step of `RequiredDeep`. It is exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepValue<{ a?: 1 }[]>;
 * //=> { a: 1 }[]
 * ```
 */
export type RequiredDeepValue<T, Options = never> = T extends Primitive
  ? T
  : DeepKindOf<T, Options> extends infer Kind
    ? Kind extends 'data'
      ? [Options] extends [never]
        ? RequiredDeepObject<T>
        : RequiredDeepObjectWith<T, Options>
      : Kind extends 'container'
        ? MapContainer<RequireElements<T>, ItemStep<Options>>
        : T
    : never;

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
export type RequiredDeepObjectWith<T, Options> = {
  [Key in keyof T]-?: RequiredDeepValue<Options extends { nonNull: true } ? NonNullable<T[Key]> : T[Key], Options>;
};

interface ItemStep<Options> extends Step {
  output: RequiredDeepValue<this['input'], Options>;
}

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
