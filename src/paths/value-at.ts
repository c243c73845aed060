import type { RegisteredLeaf } from '../deep/atom.js';
import type { Checked } from '../internal/checked.js';
import type { IsAny } from '../internal/compare.js';
import type { FieldKeys } from '../internal/keys.js';
import type { IsOn } from '../internal/option.js';
import type { Primitive } from '../internal/primitive.js';
import type { Path } from './path.js';
import type { AnyIndex, ElementAt, End, Segment, SplitIndex, SplitPath, Through } from './segments.js';

/**
 * The options of `ValueAt`.
 *
 * @example
 * ```ts
 * type Qty = ValueAt<{ rows: { qty: number }[] }, 'rows.0.qty', { strict: true }>;
 * //=> number | undefined
 * ```
 */
export interface ValueAtOptions {
  /** Add the `undefined` of an array's element or a record's entry, as `noUncheckedIndexedAccess` does. */
  strict?: boolean;
}

/**
 * The type of the field at a path. As with `?.`, it includes `undefined` when an optional or nullable field is on the
 * way. An array's element and a record's entry are taken to be there, unless `strict` is set. Through an array with no
 * index it is the field of one element.
 *
 * @example
 * ```ts
 * type Staff = { boss: { mail: string } | null; shifts: { hours: number }[] };
 * type Mail = ValueAt<Staff, 'boss.mail'>;
 * //=> string | undefined
 * type Hours = ValueAt<Staff, 'shifts.0.hours'>;
 * //=> number
 * ```
 */
export type ValueAt<T, Given extends Path<T, Given>, Options extends Checked<Options, ValueAtOptions> = {}> = [
  T,
  Given,
] extends [unknown, unknown]
  ? Given extends unknown
    ? Read<[T, Given], IsOn<Options, 'strict'> extends true ? Missing : never>
    : never
  : never;

type Missing = [undefined, End];

/** `Places` are `[value, rest of the path]`. All advance together, so that the compiler runs it as a loop. */
type Read<Places, Gap, Done = never> = [Places] extends [never]
  ? Done
  : Read<Advance<Places, Gap>, Gap, Done | Arrived<Places>>;

type Arrived<Place> = Place extends [infer Value, End] ? Value : never;

type Advance<Place, Gap> = Place extends [infer Value, infer Left]
  ? Left extends End
    ? never
    : Enter<Value, Left, Gap>
  : never;

type Enter<Value, Left, Gap, Seen = never> =
  IsAny<Value> extends true ? [Value, End] : EnterEach<Value, Left, Gap, Seen>;

type EnterEach<T, Left, Gap, Seen> = T extends Primitive
  ? Missing
  : T extends readonly unknown[]
    ? T extends RegisteredLeaf
      ? Missing
      : OrMissing<InList<T, SplitIndex<T, Left>, Gap, Seen>, SplitIndex<T, Left>>
    : OrMissing<InObject<T, SplitPath<T, Left>, Gap>, SplitPath<T, Left>>;

type OrMissing<Places, Split> = [Split] extends [never] ? Missing : Places;

type InObject<T, Split, Gap> = Split extends [infer Key extends keyof T, infer Rest]
  ? [T[Key], Rest] | ([Gap] extends [never] ? never : Key extends FieldKeys<T> ? never : Gap)
  : never;

type InList<T extends readonly unknown[], Split extends Segment, Gap, Seen> = Split extends [Through, infer Rest]
  ? T extends Seen
    ? never
    : Enter<T[number], Rest, Gap, Seen | T> | GapAt<T, AnyIndex, Gap>
  : [ElementAt<T, Split[0]>, Split[1]] | GapAt<T, Split[0], Gap>;

type GapAt<T extends readonly unknown[], Index, Gap> = AnyIndex extends Index
  ? number extends T['length']
    ? Gap
    : never
  : Index extends keyof T
    ? never
    : Gap;
