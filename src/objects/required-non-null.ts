import type { KeysAsIn } from '../core/basics/keys.js';
import type { Outline, RequiredOutlineOf } from '../core/basics/outline.js';
import type { NotModel } from '../core/errors/checked.js';
import type { InferFrom, Stage } from '../core/generic/stage.js';
import type { VisibleWhileGeneric } from '../core/generic/while-generic.js';
import type { WithSignatures } from '../functions/construct-signatures.js';
import type { KeepListOrFunction, PrimitiveFunctionOrList } from './keep-list-or-function.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `?`, `null` and `undefined` taken off `Keys`, or off every field. This is what "required" means in languages
 * whose optional type holds the missing value.
 *
 * Use it after a check that some fields are there and hold a value.
 *
 * @see {@link Required}, which takes off only the `?`, and {@link NonNull}, which leaves the `?`.
 * @example
 * ```ts
 * type Shipped = RequiredNonNull<{ carrier?: string | null; note: string | null }, 'carrier'>;
 * //=> { carrier: string; note: string | null }
 * ```
 */
export type RequiredNonNull<T extends NotModel<T>, Keys extends KeysOf<T> = any> =
  RequiredNonNullStage<T, Keys> extends unknown
    ? RequiredNonNullStages<T, Keys>[RequiredNonNullStage<T, Keys>]
    : InferFrom<Stage<T, Keys>, RequiredNonNullStages<T, Keys>['generic']>;

/**
 * A step for declaration files: a `RequiredNonNull` of every field of a type parameter.
 *
 * @example
 * ```ts
 * type Row = RequiredNonNullValue<{ id?: string | null }>;
 * //=> { id: string }
 * ```
 */
export type RequiredNonNullValue<T> =
  Stage<T> extends unknown ? RequiredNonNullStages<T, any>[Stage<T>] : InferFrom<Stage<T>, AllNonNull<T>>;

/** With no keys given, a union shows generic code that the keys of the result are those of `T`. */
type RequiredNonNullStage<T, Keys> = [unknown extends Keys ? true : false] extends [infer IsEvery]
  ? IsEvery extends true
    ? 'showingKeys'
    : Stage<T, Keys>
  : never;

interface RequiredNonNullStages<T, Keys> {
  known: unknown extends Keys ? EveryFieldNonNull<T> : SomeFieldsNonNull<T, Keys>;
  generic: unknown extends Keys ? AllNonNull<T> : SomeFieldsNonNull<T, Keys>;
  showingKeys: RequiredNonNullValue<T> | VisibleWhileGeneric<T, AllNonNull<T>>;
}

type EveryFieldNonNull<T> = T extends Function ? WithSignatures<T, AllNonNull<T>> : AllNonNull<T>;

type AllNonNull<T> = [{ [Key in keyof T]-?: NonNullable<T[Key]> }][0];

type SomeFieldsNonNull<T, Keys> = T extends PrimitiveFunctionOrList
  ? KeepListOrFunction<T, Keys, 'nonNull', NonNullFields<T, KeysAsIn<T, Keys>>>
  : KeysAsIn<T, Keys> & keyof T extends never
    ? T
    : NonNullFields<T, KeysAsIn<T, Keys>>;

type NonNullFields<T, Keys> = [
  {
    [Key in keyof (Outline<T> & RequiredOutlineOf<T, Keys & keyof T>)]: Key extends Keys ? NonNullable<T[Key]> : T[Key];
  },
][0];
