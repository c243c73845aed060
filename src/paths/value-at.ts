import type { IsAny } from '../internal/compare.js';
import type { Primitive } from '../internal/primitive.js';
import type { Path } from './path.js';
import type { End, SplitPath, Unlisted } from './segments.js';

/**
 * The type of the field at a path. As with `?.`, it includes `undefined` when something on the way may be missing.
 * Through an array it is the field of one element.
 *
 * @example
 * ```ts
 * type Staff = { boss: { mail: string } | null; shifts: { hours: number }[] };
 * type Mail = ValueAt<Staff, 'boss.mail'>;
 * //=> string | undefined
 * type Hours = ValueAt<Staff, 'shifts.hours'>;
 * //=> number
 * ```
 */
export type ValueAt<T, Given extends Path<T, Given>> = Given extends unknown ? Read<[T, Given]> : never;

/** `Places` are `[value, rest of the path]`. All advance together, so that the compiler runs it as a loop. */
type Read<Places, Done = never> = [Places] extends [never] ? Done : Read<Advance<Places>, Done | Arrived<Places>>;

type Arrived<Place> = Place extends [infer Value, End] ? Value : never;

type Advance<Place> = Place extends [infer Value, infer Left]
  ? Left extends End
    ? never
    : IsAny<Value> extends true
      ? [Value, End]
      : Enter<Unlisted<Value>, Left>
  : never;

type Enter<T, Left> = T extends Primitive
  ? [undefined, End]
  : [SplitPath<T, Left>] extends [never]
    ? [undefined, End]
    : SplitPath<T, Left> extends [infer Key extends keyof T, infer Rest]
      ? [T[Key], Rest]
      : never;
