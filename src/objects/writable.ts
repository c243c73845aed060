import type { Equals } from '../core/basics/compare.js';
import type { Outline } from '../core/basics/outline.js';
import type { Anything } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/not-model.js';
import type { InferFrom, Stage } from '../core/generic/stage.js';
import type { AcceptWhileGeneric, KeepName, VisibleWhileGeneric } from '../core/generic/while-generic.js';
import type { WithSignatures } from '../functions/signatures-of.js';
import type { KeepListOrFunction, PrimitiveFunctionOrList } from './keep-list-or-function.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `readonly` taken off `Keys`, or off every field. It undoes `Readonly`, on arrays, tuples, maps and sets too.
 *
 * Use it to build an object step by step before it is shared.
 *
 * @see `Readonly`, for the reverse, and `WritableDeep`, for every depth.
 * @example
 * ```ts
 * type Row = Writable<{ readonly id: string; readonly name: string }, 'name'>;
 * //=> { readonly id: string; name: string }
 * ```
 */
export type Writable<T extends NotModel<T>, Keys extends KeysOf<T> = any> =
  | (Stage<T, Keys> extends unknown
      ? WritableStages<T, Keys>[Stage<T, Keys>]
      : InferFrom<Stage<T, Keys>, WritableStages<T, Keys>['generic']>)
  | VisibleWhileGeneric<T, unknown extends Keys ? AllWritable<T> : KeepName<T>>;

interface WritableStages<T, Keys> {
  known: unknown extends Keys ? EveryFieldWritable<T> : WithWritable<T, Keys>;
  generic: unknown extends Keys ? AllWritable<T> : WithWritable<T, Keys> | AcceptWhileGeneric<T, T>;
}

type EveryFieldWritable<T> = Anything extends T
  ? AllWritable<T>
  : T extends Function
    ? WithSignatures<T, AllWritable<T>>
    : T extends ReadonlyMap<infer Key, infer Item>
      ? WritableCollection<T, Map<Key, Item>, ReadonlyMap<Key, Item>>
      : T extends ReadonlySet<infer Item>
        ? WritableCollection<T, Set<Item>, ReadonlySet<Item>>
        : AllWritable<T>;

/** A readonly collection gains its methods for writing, and a subclass keeps its own members. */
type WritableCollection<T, Open, Locked> = keyof T extends keyof Open
  ? Equals<T, Locked> | Equals<T, Open> extends false
    ? AllWritable<T> & Open
    : Open
  : keyof Open extends keyof T
    ? AllWritable<T>
    : AllWritable<T> & Open;

type AllWritable<T> = [{ -readonly [Key in keyof T]: T[Key] }][0];

type WithWritable<T, Keys> = T extends PrimitiveFunctionOrList
  ? KeepListOrFunction<T, Keys, 'writable', WritableFields<T, Keys>>
  : Keys & keyof T extends never
    ? T
    : WritableFields<T, Keys>;

type WritableFields<T, Keys> = [
  {
    [Key in keyof (Outline<T> & { -readonly [Name in keyof T as Name extends Keys ? Name : never]: unknown })]: T[Key];
  },
][0];
