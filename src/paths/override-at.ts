import type { EditAt } from './edit-at.js';
import type { PathOrNumber } from './path.js';

/**
 * `T` with `Value` as the type of the field at each of `Paths`. The field keeps its modifiers.
 *
 * Use it to correct one nested field of a generated type.
 *
 * A path beside its own prefix means the prefix.
 *
 * @see {@link Override}, for the top level, and {@link ReplaceDeep}, to replace a type everywhere.
 * @example
 * ```ts
 * type FromEnv = OverrideAt<{ db: { port?: number; host: string } }, 'db.port', string>;
 * //=> { db: { port?: string; host: string } }
 * ```
 */
export type OverrideAt<T, Paths extends PathOrNumber<T, Paths>, Value> = [T, Paths] extends [unknown, unknown]
  ? EditAt<T, Paths, [Value], T>
  : never;
