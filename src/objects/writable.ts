import type { KeysAsIn } from '../core/basics/keys.js';
import type { Outline } from '../core/basics/outline.js';
import type { Anything } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { InferFrom, Stage } from '../core/generic/stage.js';
import type { AcceptWhileGeneric, IsGeneric, VisibleWhileGeneric } from '../core/generic/while-generic.js';
import type { Equals } from '../everyday/type-tests.js';
import type { WithSignatures } from '../functions/construct-signatures.js';
import type { KeepListOrFunction, PrimitiveFunctionOrList } from './keep-list-or-function.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `readonly` taken off `Keys`, or off every field. It undoes `Readonly`, on arrays, tuples, maps and sets too.
 *
 * Use it to build an object step by step before it is shared.
 *
 * @see {@link Readonly}, for the reverse, and {@link WritableDeep}, for every depth.
 * @example
 * ```ts
 * type Row = Writable<{ readonly id: string; readonly name: string }, 'name'>;
 * //=> { readonly id: string; name: string }
 * ```
 */
export type Writable<T extends NotModel<T>, Keys extends KeysOf<T> = any> =
  WritableStage<T, Keys> extends unknown
    ? WritableStages<T, Keys>[WritableStage<T, Keys>]
    : InferFrom<Stage<T, Keys>, WritableStages<T, Keys>['generic']>;

/**
 * A step for declaration files: a `Writable` of a type that is built on a type parameter, such as `T & More`.
 *
 * @example
 * ```ts
 * type Row = WritableValue<{ readonly id: string }>;
 * //=> { id: string }
 * ```
 */
export type WritableValue<T> =
  Stage<T> extends unknown ? WritableStages<T, any>[Stage<T>] : InferFrom<Stage<T>, AllWritable<T>>;

/**
 * The compiler knows that the keys of a pending `Writable<T>` are those of `T`, but not for a `T & More`. A union shows
 * them there. A bare `T` is kept from that, since a `for…in` loop cannot index a union.
 */
type WritableStage<T, Keys> = [unknown extends Keys ? IsBuiltOnParameter<T, Keys> : false] extends [infer IsBuilt]
  ? IsBuilt extends true
    ? 'showingKeys'
    : Stage<T, Keys>
  : never;

/** In a list, the compiler sees at once that `T & More` is an object, and waits for a bare `T`. */
type IsBuiltOnParameter<T, Wait> =
  IsGeneric<T, Wait> extends true ? ([Wait, T[]] extends [unknown, object[]] ? true : false) : false;

interface WritableStages<T, Keys> {
  known: unknown extends Keys ? EveryFieldWritable<T> : WithWritable<T, Keys>;
  generic: unknown extends Keys ? AllWritable<T> : WithWritable<T, Keys> | AcceptWhileGeneric<T, T>;
  showingKeys: WritableValue<T> | VisibleWhileGeneric<T, AllWritable<T>>;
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
  ? KeepListOrFunction<T, Keys, 'writable', WritableFields<T, KeysAsIn<T, Keys>>>
  : KeysAsIn<T, Keys> & keyof T extends never
    ? T
    : WritableFields<T, KeysAsIn<T, Keys>>;

type WritableFields<T, Keys> = [
  {
    [Key in keyof (Outline<T> & { -readonly [Name in keyof T as Name extends Keys ? Name : never]: unknown })]: T[Key];
  },
][0];
