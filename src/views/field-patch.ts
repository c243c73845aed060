/**
 * "Leave it" or "set it" as a value, for code that cannot tell an absent key from a present one. It is what each field
 * of an `explicit` patch view holds.
 *
 * Use it in the code that applies such a view.
 *
 * @see {@link PatchView}.
 * @example
 * ```ts
 * type Name = FieldPatch<string>;
 * //=> { kind: 'ignore' } | { kind: 'update'; value: string }
 * ```
 */
export type FieldPatch<Value> = { kind: 'ignore' } | { kind: 'update'; value: Value };
