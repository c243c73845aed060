import type { WithSignatures } from '../functions/signatures-of.js';
import type { NotModel } from '../internal/not-model.js';
import type { Outline, RequiredOutlineOf } from '../internal/outline.js';
import type { InferFrom, Stage } from '../internal/stage.js';
import type { Formed, KeepForm } from './keep-form.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `?`, `null` and `undefined` taken off `Keys`, or off every field. This is what "required" means in
 * languages whose optional type holds the missing value.
 *
 * @example
 * ```ts
 * type Shipped = RequiredNonNull<{ carrier?: string | null; note: string | null }, 'carrier'>;
 * //=> { carrier: string; note: string | null }
 * ```
 */
export type RequiredNonNull<T extends NotModel<T>, Keys extends KeysOf<T> = any> =
  Stage<T, Keys> extends unknown
    ? Results<T, Keys>[Stage<T, Keys>]
    : InferFrom<Stage<T, Keys>, Results<T, Keys>['generic']>;

interface Results<T, Keys> {
  known: unknown extends Keys ? EveryField<T> : SomeFields<T, Keys>;
  generic: unknown extends Keys ? AllNonNull<T> : SomeFields<T, Keys>;
}

type EveryField<T> = T extends Function ? WithSignatures<T, AllNonNull<T>> : AllNonNull<T>;

type AllNonNull<T> = [{ [Key in keyof T]-?: NonNullable<T[Key]> }][0];

type SomeFields<T, Keys> = T extends Formed
  ? KeepForm<T, Keys, 'nonNull', NonNullFields<T, Keys>>
  : Keys & keyof T extends never
    ? T
    : NonNullFields<T, Keys>;

type NonNullFields<T, Keys> = [
  {
    [Key in keyof (Outline<T> & RequiredOutlineOf<T, Keys & keyof T>)]: Key extends Keys ? NonNullable<T[Key]> : T[Key];
  },
][0];
