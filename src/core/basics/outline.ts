/*
 * An outline has the keys and modifiers of a type and no values, so it costs no instantiations.
 *
 * Mapping over `keyof (OutlineA & OutlineB)` changes modifiers key by key in one flat type: a field is optional or
 * readonly only if it is so in both, stands where the first has it, and keeps its doc comment. Mapping over
 * `keyof OptionalOutline<T>` adds `?` to fields without adding `undefined` to index signatures. A step that runs for
 * every object writes its outline in place, where it costs two instantiations less.
 */

export type Outline<T> = { [Key in keyof T]: unknown };

export type OptionalOutline<T> = { [Key in keyof T]?: unknown };

export type ReadonlyOutline<T> = { readonly [Key in keyof T]: unknown };

/** Sets the order of the fields and yields on both modifiers. */
export type OrderOutline<T> = { readonly [Key in keyof T]?: unknown };

export type OutlineOf<T, Keys extends keyof T> = { [Key in Keys]: unknown };

export type RequiredOutlineOf<T, Keys extends keyof T> = { [Key in Keys]-?: unknown };

export type OutlineWithout<T, Keys> = { [Key in keyof T as Key extends Keys ? never : Key]: unknown };
