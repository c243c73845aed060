import type { Flat } from '../internal/flat.js';
import type { FieldKeys } from '../internal/keys.js';
import type { Quoted, Refuse } from '../internal/mistake.js';
import type { NotModel } from '../internal/not-model.js';
import type { Primitive } from '../internal/primitive.js';
import type { WhileGeneric } from '../internal/while-generic.js';

/**
 * `T` with the new fields of `Fields`, added to each member of a union. A key that `T` has already is an error:
 * `Override` changes those.
 *
 * @example
 * ```ts
 * type Stored = Extend<{ title: string }, { readonly id: number }>;
 * //=> { title: string; readonly id: number }
 * ```
 */
export type Extend<T extends NotModel<T>, Fields extends NewFields<T, Fields>> =
  (T extends Primitive ? T : Flat<T & Fields>) | WhileGeneric<T | Fields, T & Fields>;

type NewFields<T, Fields> = Refuse<[Fields] extends [infer Given] ? Clash<NamesIn<T> & NamesIn<Given>> : never, object>;

type NamesIn<T> = T extends Primitive ? never : FieldKeys<T>;

type Clash<Key> = `Key ${Quoted<Key>} exists already. To change it use Override`;
