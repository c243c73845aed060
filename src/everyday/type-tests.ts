import type { TakesEach, UnionToIntersection } from './unions.js';

/**
 * Whether `T` is `any`. A type from a package that is not installed is one too.
 *
 * Use it before a conditional type, since `any` would take both of its branches.
 *
 * @example
 * ```ts
 * type Result = [IsAny<any>, IsAny<unknown>];
 * //=> [true, false]
 * ```
 */
export type IsAny<T> = [0] extends [1 & T] ? true : false;

/**
 * Whether `T` is `never`.
 *
 * Use it where `T extends never` would distribute over no member, and so give `never` itself.
 *
 * @example
 * ```ts
 * type Result = [IsNever<1 & 2>, IsNever<any>];
 * //=> [true, false]
 * ```
 */
export type IsNever<T> = [T] extends [never] ? true : false;

/**
 * Whether `T` is `unknown`.
 *
 * Use it to notice that nothing was inferred for a type parameter.
 *
 * @example
 * ```ts
 * type Result = [IsUnknown<unknown>, IsUnknown<any>];
 * //=> [true, false]
 * ```
 */
export type IsUnknown<T> = IsAny<T> extends true ? false : unknown extends T ? true : false;

/**
 * Whether `T` has members that differ. `boolean` is the union of `true` and `false`.
 *
 * Use it to refuse a union where one key or one case is needed.
 *
 * @example
 * ```ts
 * type Result = [IsUnion<'a' | 'b'>, IsUnion<string>, IsUnion<never>];
 * //=> [true, false, false]
 * ```
 */
export type IsUnion<T> = [T] extends [never]
  ? false
  : // This compares once. A comparison for each member would instantiate the whole union each time.
    Equals<IdentityBoxes<T>, IdentityBox<T>> extends true
    ? false
    : // Only members that each take the whole union can be equal. In most unions the first one does not.
      [T, TakesEach<T>] extends [object, (member: T) => void]
      ? IsEqual<T, UnionToIntersection<T>> extends true
        ? false
        : true
      : true;

/**
 * Whether two types are the same, modifiers included. A member that a union or an intersection repeats counts once. `{
 * a: 1 } & { b: 2 }` is not `{ a: 1; b: 2 }`.
 *
 * Use it in type tests, and where mutual assignability is too loose.
 *
 * @see {@link Simplify}, to flatten an intersection first.
 * @example
 * ```ts
 * type Result = [IsEqual<{ a: 1 }, { a: 1 }>, IsEqual<{ a: 1 }, { readonly a: 1 }>];
 * //=> [true, false]
 * ```
 */
export type IsEqual<Left, Right> = [Left, Right] extends [Right, Left]
  ? // The compiler compares two unions, or two intersections, as sets. `Any` makes each side a union of intersections.
    Equals<<Any>() => Any | (Any & Left), <Any>() => Any | (Any & Right)>
  : false;

/** Whether the compiler holds two types to be identical. Unlike `IsEqual`, it tries no assignment, which may be circular. */
export type Equals<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;

export type IdentityBoxes<T> = T extends unknown ? IdentityBox<T> : never;

/** It is no interface, so that a declaration file can spell it out. */
export type IdentityBox<T> = { content: T };
