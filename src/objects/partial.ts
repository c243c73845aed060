import type { WithKeysOptional } from '../core/basics/flat.js';
import type { KeysAsIn, MissedKeys } from '../core/basics/keys.js';
import type { OutlineOf } from '../core/basics/outline.js';
import type { KeepListOrFunction, PrimitiveFunctionOrList } from './keep-list-or-function.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `Keys` made optional. Without `Keys` it is the built-in `Partial`.
 *
 * Use it for an input in which some fields have defaults.
 *
 * A function keeps its signatures beside its changed fields. If a signature is generic, its type parameters are
 * replaced by their constraints.
 *
 * A tuple stays a tuple, and its keys are its positions. An element before a required element cannot be optional, so it
 * gains `undefined` instead. `readonly` changes for the whole tuple.
 *
 * The other modifiers treat functions and tuples in the same way.
 *
 * @see {@link PartialAt}, for a nested field, and {@link PartialDeep}, for every depth.
 * @example
 * ```ts
 * type Draft = Partial<{ readonly id: string; title: string }, 'id'>;
 * //=> { readonly id?: string; title: string }
 * ```
 */
export type Partial<T, Keys extends KeysOf<T> = any> =
  // `IfKeyed` and `WhileGeneric` are written in place for their cost.
  (unknown extends Keys ? never : T) extends unknown
    ? unknown extends Keys
      ? globalThis.Partial<T>
      : WithOptional<T, Keys> | { generic: T }[T | Keys extends unknown ? never : 'generic']
    : never;

/** The tests are those of `OtherKeys`, written in place because on a small model the call shows in the cost. */
export type WithOptional<T, Keys> = T extends PrimitiveFunctionOrList
  ? KeepListOrFunction<T, Keys, 'optional', WithKeysOptional<T, KeysAsIn<T, Keys>>>
  : keyof T extends Keys | (infer Others extends keyof T)
    ? keyof T extends Others
      ? OptionalIfAny<T, KeysAsIn<T, Keys>>
      : MissedKeys<Others, Keys> extends never
        ? OptionalBut<T, Others>
        : OptionalIfAny<T, KeysAsIn<T, Keys>>
    : T;

type OptionalBut<T, Others extends keyof T> = [
  { [Key in keyof ({ [Field in keyof T]?: unknown } & OutlineOf<T, Others>)]: T[Key] },
][0];

type OptionalIfAny<T, Keys> = Keys & keyof T extends never ? T : WithKeysOptional<T, Keys>;
