/**
 * Any value that JSON can hold.
 *
 * Use it for parsed JSON whose shape you do not know.
 *
 * It has no `undefined`. The compiler sees one in two results of `Jsonify`, although the value is JSON:
 *
 * - A sealed field reads as `undefined` without `exactOptionalPropertyTypes`. Turn that setting on.
 * - An optional element, as in `[number, string?]`, always does. Write `[number] | [number, string]`.
 *
 * You can also let your function take a type of its own that allows `undefined` at each level.
 *
 * @see {@link Jsonify}, for the JSON form of a known type.
 * @example
 * ```ts
 * const body: JsonValue = { tags: ['a'], note: null };
 * // @ts-expect-error JSON has no dates
 * const wrong: JsonValue = { at: new Date() };
 * ```
 */
export type JsonValue = string | number | boolean | null | JsonObject | JsonValue[] | readonly JsonValue[];

/**
 * Any object that JSON can hold. An interface has no index signature and so is not assignable to it, while its
 * `Jsonify` is.
 *
 * Use it for a parameter that takes any JSON object.
 *
 * @see {@link JsonValue}, which also takes lists and primitives.
 * @example
 * ```ts
 * const settings: JsonObject = { theme: 'dark', sizes: [1, 2] };
 * ```
 */
export type JsonObject = { [key: string]: JsonValue };
