import type { TrueOnceKnown } from '../basics/keys.js';
import type { Stage } from './stage.js';

/**
 * `Shape` for as long as `T` is a type parameter, and `never` once `T` is known.
 *
 * Nothing can be assigned to a conditional type that waits on a type parameter. Joined to one with `|`, this gives
 * generic code a shape to work with and leaves every concrete result alone. It works because the compiler judges a
 * pending `X[Key]` by the constraint of `Key`, while `X[never]` is `never`.
 *
 * An argument is always evaluated, so where `Shape` is costly the body is written out in place, which is lazy.
 */
export type WhileGeneric<T, Shape> = { generic: Shape }[GenericKey<T>];

/**
 * `Result`, to which generic code may also assign a `Shape`. An assignment narrows a variable to the member of the union
 * that took the value, so that member becomes `Result` too, where `WhileGeneric` would leave the caller a `never`.
 */
export type OrWhileGeneric<T, Result, Shape> = Result | { known: Result; generic: Shape }[Stage<T>];

/**
 * `Result` once `T` is known, and until then `Meanwhile` to generic code that reads it. Inside a distributive type, the
 * constraint of `T` counts as known, so `Meanwhile` is what a type parameter with no constraint gives.
 */
export type OnceKnown<T, Result, Meanwhile> =
  TrueOnceKnown<T> extends infer Known ? (Known extends true ? Result : Meanwhile) : never;

/** Always `never` in the end, but constrained to `'generic'` until then. The `|` only stops distribution, cheaply. */
export type GenericKey<T> = T | false extends unknown ? never : 'generic';

/** Adds nothing, but makes an alias a union type, and a union that results from it then goes by the alias's name. */
export type KeepName<T> = WhileGeneric<T, never>;

/** Adds nothing, but shows that a constraint holds primitives, so that an argument is inferred as a literal. */
export type KeepLiterals<T> = WhileGeneric<T, never> & string;

/**
 * `Answer`, but `false` as soon as `Key` is known even if the answer still waits on a type parameter. Use it only in
 * the template of a mapped type, which is worked out anew when that parameter is known. A test in brackets must give
 * `false` in its first branch, which is the one that the compiler tries for a type parameter.
 */
export type UnlessGeneric<Answer, Key> = FalseUnlessKnown<Answer, GenericKey<Key>>;

/** In brackets, a pending answer is at once assignable to `WhileGeneric`. `Wait` keeps that from happening too soon. */
type FalseUnlessKnown<Answer, Wait> = [Wait, [Answer]] extends [unknown, infer Boxed]
  ? Boxed extends [false | WhileGeneric<Answer, unknown>]
    ? false
    : true
  : never;

/**
 * Lets generic code assign a `Shape` for as long as `T` is a type parameter, and adds nothing to what it reads. The
 * compiler takes the setter's type when it assigns to a pending `X[Key]`, and the getter's when it reads one.
 */
export type AcceptWhileGeneric<T, Shape> = AcceptingMember<Shape>[GenericKey<T>];

interface AcceptingMember<in out Shape> {
  get generic(): never;
  set generic(value: Shape);
}

/**
 * Like `WhileGeneric`, but an intersection. The compiler then sees the keys of `Shape` in `keyof`, and can relate the
 * result to an indexed type such as `T[keyof T]`. It does neither for a pending `X[Key]` alone.
 */
export type VisibleWhileGeneric<T, Shape> = Shape & WhileGeneric<T, unknown>;

/** Whether `T` is a type parameter, or waits on one. It answers as soon as `Key` is known, and that answer is final. */
export type IsGeneric<T, Key> = (Key extends unknown ? unknown[] : never) extends AcceptWhileGeneric<T, unknown>[]
  ? true
  : false;
