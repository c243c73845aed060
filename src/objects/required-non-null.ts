import type { Outline, RequiredOutlineOf } from '../core/basics/outline.js';
import type { NotModel } from '../core/errors/not-model.js';
import type { InferFrom, Stage } from '../core/generic/stage.js';
import type { KeepName, VisibleWhileGeneric } from '../core/generic/while-generic.js';
import type { WithSignatures } from '../functions/signatures-of.js';
import type { KeepListOrFunction, PrimitiveFunctionOrList } from './keep-list-or-function.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `?`, `null` and `undefined` taken off `Keys`, or off every field. This is what "required" means in languages
 * whose optional type holds the missing value.
 *
 * Use it after a check that some fields are there and hold a value.
 *
 * @see `Required`, which takes off only the `?`, and `NonNull`, which leaves the `?`.
 * @example
 * ```ts
 * type Shipped = RequiredNonNull<{ carrier?: string | null; note: string | null }, 'carrier'>;
 * //=> { carrier: string; note: string | null }
 * ```
 */
export type RequiredNonNull<T extends NotModel<T>, Keys extends KeysOf<T> = any> =
  | (Stage<T, Keys> extends unknown
      ? RequiredNonNullStages<T, Keys>[Stage<T, Keys>]
      : InferFrom<Stage<T, Keys>, RequiredNonNullStages<T, Keys>['generic']>)
  | VisibleWhileGeneric<T, unknown extends Keys ? AllNonNull<T> : KeepName<T>>;

interface RequiredNonNullStages<T, Keys> {
  known: unknown extends Keys ? EveryFieldNonNull<T> : SomeFieldsNonNull<T, Keys>;
  generic: unknown extends Keys ? AllNonNull<T> : SomeFieldsNonNull<T, Keys>;
}

type EveryFieldNonNull<T> = T extends Function ? WithSignatures<T, AllNonNull<T>> : AllNonNull<T>;

type AllNonNull<T> = [{ [Key in keyof T]-?: NonNullable<T[Key]> }][0];

type SomeFieldsNonNull<T, Keys> = T extends PrimitiveFunctionOrList
  ? KeepListOrFunction<T, Keys, 'nonNull', NonNullFields<T, Keys>>
  : Keys & keyof T extends never
    ? T
    : NonNullFields<T, Keys>;

type NonNullFields<T, Keys> = [
  {
    [Key in keyof (Outline<T> & RequiredOutlineOf<T, Keys & keyof T>)]: Key extends Keys ? NonNullable<T[Key]> : T[Key];
  },
][0];
