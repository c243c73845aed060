/**
 * `Shape` for as long as `T` is a type parameter, and `never` once `T` is known.
 *
 * Nothing can be assigned to a conditional type that waits on a type parameter. Joined to one with `|`, this gives
 * generic code a shape to work with and leaves every concrete result alone. It works because the compiler judges a
 * pending `X[Key]` by the constraint of `Key`, while `X[never]` is `never` and never evaluates `Shape`.
 */
export type WhileGeneric<T, Shape> = { generic: Shape }[GenericKey<T>];

/** Always `never` in the end, but constrained to `'generic'` until then. */
export type GenericKey<T> = [T] extends [unknown] ? never : 'generic';
