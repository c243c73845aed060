/** Everything that is not an object. A branded primitive is one too, although it also extends `object`. */
export type Primitive = string | number | boolean | bigint | symbol | null | undefined | void;

export type Nullish = null | undefined;
