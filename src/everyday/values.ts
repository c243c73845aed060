/**
 * Any value that is not an object.
 *
 * Use it to end a recursive type of your own.
 *
 * @see {@link KindOf}, which also knows dates and other leaves.
 * @example
 * ```ts
 * type Result = Exclude<string | null | Date, Primitive>;
 * //=> Date
 * ```
 */
export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/**
 * An object with no fields. `{}` would take any value but `null` and `undefined`.
 *
 * Use it for props or a body that must be empty.
 *
 * @example
 * ```ts
 * const none: EmptyObject = {};
 * // @ts-expect-error It has a field.
 * const some: EmptyObject = { id: 1 };
 * ```
 */
export type EmptyObject = { '~empty'?: never };

/**
 * Any typed array of the language, such as a `Uint8Array`. `Float16Array` is among them if your `lib` has it.
 *
 * Use it for a parameter that takes binary data of any width.
 *
 * @example
 * ```ts
 * const samples: TypedArray[] = [new Uint8Array(2), new Float64Array(2)];
 * ```
 */
export type TypedArray =
  | Int8Array
  | Int16Array
  | Int32Array
  | BigInt64Array
  | Uint8Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array
  | BigUint64Array
  | Float16ArrayIfDeclared
  | Float32Array
  | Float64Array;

type Float16ArrayIfDeclared = typeof globalThis extends { Float16Array: { prototype: infer Instance } }
  ? Instance
  : never;

/**
 * Any value that `JSON.stringify` can write: JSON itself, an object with `toJSON`, or one with fields that are
 * `undefined`. An interface has no index signature, and so is not assignable to it.
 *
 * Use it for a parameter that will be serialised.
 *
 * @see {@link JsonValue}, for what is parsed, and {@link Jsonify}, for the JSON form of a known type.
 * @example
 * ```ts
 * const body: Jsonifiable = { at: new Date(), note: undefined };
 * // @ts-expect-error JSON has no functions.
 * const wrong: Jsonifiable = { run() {} };
 * ```
 */
export type Jsonifiable =
  | string
  | number
  | boolean
  | null
  | readonly Jsonifiable[]
  | { [key: string]: Jsonifiable | undefined }
  | { toJSON: (...parameters: any[]) => Jsonifiable };
