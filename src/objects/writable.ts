import type { NotModel } from '../internal/not-model.js';
import type { Outline } from '../internal/outline.js';
import type { Primitive } from '../internal/primitive.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `readonly` taken off `Keys`, or off every field. It undoes `Readonly`, on arrays and tuples too.
 *
 * @example
 * ```ts
 * type Row = Writable<{ readonly id: string; readonly name: string }, 'name'>;
 * //=> { readonly id: string; name: string }
 * ```
 */
export type Writable<T extends NotModel<T>, Keys extends KeysOf<T> = any> = unknown extends Keys
  ? { -readonly [Key in keyof T]: T[Key] }
  : WithWritable<T, Keys> | WhileGeneric<T, T>;

type WithWritable<T, Keys> = T extends Primitive
  ? T
  : Keys & keyof T extends never
    ? T
    : {
        [Key in keyof (Outline<T> & {
          -readonly [Name in keyof T as Name extends Keys ? Name : never]: unknown;
        })]: T[Key];
      };
