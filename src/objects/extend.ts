import type { Flat } from '../core/basics/flat.js';
import type { FieldKeys, KeysAmong } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { Quoted, Refuse } from '../core/errors/mistake.js';
import type { OrWhileGeneric } from '../core/generic/while-generic.js';

/**
 * `T` with the new fields of `Fields`, added to each member of a union. A key that `T` has already is an error:
 * `Override` changes those.
 *
 * Use it to add computed fields without replacing one by accident.
 *
 * A function stays callable after `Extend`.
 *
 * @see {@link Override}, to change fields, and {@link Merge}, to do both.
 * @example
 * ```ts
 * type Stored = Extend<{ title: string }, { readonly id: number }>;
 * //=> { title: string; readonly id: number }
 * ```
 */
export type Extend<T extends NotModel<T>, Fields extends NewFields<T, Fields>> = OrWhileGeneric<
  T | Fields,
  T extends NonObject ? T : T extends Function ? T & Fields : Flat<T & Fields>,
  T & Fields
>;

type NewFields<T, Fields> = Refuse<
  [Fields] extends [infer Given] ? ExistingKeyMistake<KeysAmong<FieldKeysOfEach<T>, FieldKeysOfEach<Given>>> : never,
  object
>;

type FieldKeysOfEach<T> = T extends NonObject ? never : FieldKeys<T>;

type ExistingKeyMistake<Key> = `Key ${Quoted<Key>} exists already. To change it use Override`;
