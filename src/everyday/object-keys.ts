/**
 * The keys of `T` as `Object.keys` spells them: a number is in quotes, and a symbol is left out.
 *
 * Use it for the result of `Object.keys`, or for a key in a template.
 *
 * @see {@link KeysOf}, for the keys of every member of a union.
 * @example
 * ```ts
 * type Result = KeyAsString<{ id: 0; 200: 0 }>;
 * //=> 'id' | '200'
 * ```
 */
export type KeyAsString<T> = `${Extract<keyof T, string | number>}`;

/**
 * `T` with only its named fields.
 *
 * Use it where an index signature would hide a misspelt key.
 *
 * @example
 * ```ts
 * type Result = OmitIndexSignature<{ id: number; [key: string]: unknown }>;
 * //=> { id: number }
 * ```
 */
export type OmitIndexSignature<T> = { [Key in keyof T as IsIndexKey<Key> extends true ? never : Key]: T[Key] };

/** Whether `Key` stands for an index signature (`string`, `` `x-${string}` ``) rather than for one field. */
export type IsIndexKey<Key> = {} extends { [Name in Key & PropertyKey]: 0 } ? true : false;
