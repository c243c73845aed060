import type { Atom } from '../deep/atom.js';
import type { Checked } from '../internal/checked.js';
import type { IsAny, IsUnion } from '../internal/compare.js';
import type { NameKey } from '../internal/keys.js';
import type { IsOn } from '../internal/option.js';
import type { Stage } from '../internal/stage.js';
import type { GenericKey } from '../internal/while-generic.js';
import type { Enterable } from './entered.js';
import type { InnerKeys, RootKeys } from './plain-keys.js';
import type { AnyIndex, ElementAt, End, Segment, SplitIndex, SplitPath, Through, Unlisted } from './segments.js';

/**
 * The options of `Path`.
 *
 * @example
 * ```ts
 * type Meant = Path<{ rows: { qty: number }[] }, 'rows.qty', { indexes: true }>;
 * //=> 'rows.0'
 * ```
 */
export interface PathOptions {
  /** Demand an index at every list, for a function that really walks a value. */
  indexes?: boolean;
}

/**
 * The constraint for a path into `T`: write `Given extends Path<T, Given>`. It is the path itself when that is right,
 * and otherwise the paths that could be meant, which the editor offers and the error lists.
 *
 * Only the given path is checked, so large and cyclic types cost nothing extra. A path stops at leaves. At a list it
 * takes an index, as in `rows.0.qty` or `rows[0].qty`, or steps through without one.
 *
 * @example
 * ```ts
 * type Staff = { boss: { mail: string; pay: number } | null };
 * type Right = Path<Staff, 'boss.pay'>;
 * //=> 'boss.pay'
 * type Wrong = Path<Staff, 'boss.pya'>;
 * //=> 'boss.mail' | 'boss.pay'
 * ```
 */
export type Path<T, Given, Options extends Checked<Options, PathOptions> = {}> = Verdict<T, Given, Options>[Stage<
  T,
  Given
>];

interface Verdict<in out T, in out Given, in out Options> {
  known: NotPlain<T, Given> extends never ? Given : CheckWhole<T, Given, Options>;
  generic: (
    | ([Given, true] extends [infer Each, infer Known]
        ? Known extends true
          ? CheckByConstraint<T, Each, Options>[GenericKey<T>]
          : never
        : never)
    | { generic: AnyPathInto<T> }[GenericKey<Given>]
  ) &
    string;
}

/**
 * All that is known of a path that is still a type parameter, such as one of `Paths`: how it starts. With `infer`, the
 * compiler does not unfold it for a `T` of which it knows nothing.
 */
export type AnyPathInto<T> = (T extends unknown
  ? NextSegments<T | Unlisted<T>, true> extends infer First extends string | number
    ? Starting<First>
    : never
  : never) &
  string;

type Starting<First extends string | number> = First extends '0'
  ? AnyIndex | `${AnyIndex}.${string}`
  : `${First}` | `${First}.${string}`;

/** Lets generic code write a path into its parameter's constraint, which is what a distributive type is judged by. */
type CheckByConstraint<T, Given, Options> = T extends unknown
  ? { generic: CheckWhole<T, Given, Options> | ByMember<T, Given, Given, Options> }
  : never;

/** A field may be a union with a member that still waits, which stalls a walk. This follows each of the others alone. */
type ByMember<T, Left, Given, Options> = Left extends `${infer Head extends keyof T & string}.${infer Rest}`
  ? InMember<Enterable<T[Head], never>, Rest, Given, Options>
  : never;

type InMember<Member, Left, Given, Options> = Member extends unknown
  ? Followed<Member, Left, Given, Options>[Stage<Member, Left>]
  : never;

interface Followed<in out Member, in out Left, in out Given, in out Options> {
  known:
    | Extract<Given, Walk<Member, Left, Given, '', never, IsOn<Options, 'indexes'>>>
    | ByMember<Member, Left, Given, Options>;
  generic: never;
}

/** Finds the paths that the short cut cannot vouch for. `& {}` lets `PickDeep` and `OmitDeep` reuse the keys found. */
type NotPlain<T, Given, Keys extends keyof T & string = RootKeys<T> & keyof T & string> = Given extends Keys
  ? never
  : Given extends `${infer Head extends Keys}.${infer Rest}`
    ? Rest extends InnerKeys<T[Head] & {}>
      ? never
      : true
    : true;

type CheckWhole<T, Given, Options> = Given extends string
  ? IsAny<T> extends true
    ? Given
    : Walk<Enterable<T, T>, Given, Given, '', T, IsOn<Options, 'indexes'>>
  : never;

/** One segment a turn, for all union members at once, so that the compiler runs it as a loop. */
type Walk<Objects, Left, Given, Behind extends string, Root, Indexes> =
  Moves<Objects, Left, Root, Indexes> extends infer Found extends Move
    ? [Found] extends [never]
      ? Suggest<Indexes extends true ? Objects : Objects | Enterable<Unlisted<Objects>, Root>, Behind, Given, Indexes>
      : End extends Found
        ? Given
        : Follow<Exclude<Found, End>, Given, Behind, Indexes>
    : never;

type Move = End | Descent;

type Descent = [spelt: string, rest: string, value: unknown, root: unknown];

type Moves<T, Left, Root, Indexes, Seen = never> = T extends readonly unknown[]
  ? InList<T, SplitIndex<T, Left>, Left, Root, Indexes, Seen>
  : InObject<T, SplitPath<T, Left>, Left>;

type InObject<T, Split extends Segment, Left> = Split extends unknown
  ? MoveTo<T[Split[0] & keyof T], Split, Left, never>
  : never;

type InList<T extends readonly unknown[], Split extends Segment, Left, Root, Indexes, Seen> = Split extends [
  Through,
  unknown,
]
  ? true extends Indexes | (T extends Seen ? true : never)
    ? never
    : IsAny<T[number]> extends true
      ? End
      : Moves<Enterable<T[number], Root>, Left, Root, Indexes, Seen | T>
  : MoveTo<ElementAt<T, Split[0]>, Split, Left, Root>;

/** Any path into `any` is right. */
type MoveTo<Value, Split extends Segment, Left, Root> = Split[1] extends string
  ? IsAny<Value> extends true
    ? End
    : [Spelt<Split[0] & (string | number), Split[1], Left>, Split[1], Value, Root]
  : End;

/** A step as it was written, so that what is offered after it completes the same text. */
type Spelt<
  Key extends string | number,
  Rest,
  Left,
> = `${Left extends `[${Key}]${string}` ? `[${Key}]` : Key}${Rest extends `[${string}` ? '' : '.'}`;

/** Members disagree on the rest only if one of them has a key with a dot; then each way is followed on its own. */
type Follow<Found extends Descent, Given, Behind extends string, Indexes> =
  IsUnion<Found[1]> extends true
    ? FollowEach<Found, Given, Behind, Indexes> extends infer Results
      ? Given extends Results
        ? Given
        : Results
      : never
    : Walk<Enterable<Found[2], Found[3]>, Found[1], Given, `${Behind}${Found[0]}`, Found[3], Indexes>;

type FollowEach<Found extends Descent, Given, Behind extends string, Indexes> = Found extends unknown
  ? Follow<Found, Given, Behind, Indexes>
  : never;

/** The paths one segment on from `Behind`; past a leaf, the path to that leaf. */
type Suggest<Objects, Behind extends string, Given, Indexes> = Refusing<
  [NextSegments<Objects, Indexes>] extends [never]
    ? Behind extends ''
      ? '(this type has no fields)'
      : Behind extends `${infer ToLeaf}.`
        ? ToLeaf
        : Behind
    : `${Behind extends '' | `${string}.` ? Behind : `${Behind}.`}${NextSegments<Objects, Indexes>}`,
  Given
>;

/** A `${string}` matches dots too, so a pattern that would let the wrong path through is made a plain message. */
type Refusing<Meant, Given> = Meant extends string
  ? Given extends Meant
    ? `(a path that ends at ${Meant})`
    : Meant
  : never;

type NextSegments<T, Indexes> = T extends readonly unknown[]
  ? (keyof T & AnyIndex) | ([Indexes, number] extends [true, T['length']] ? '0' : never)
  : T extends Atom
    ? never
    : Exclude<keyof T, NameKey | symbol> & (string | number);
