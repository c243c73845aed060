import type { NameKey } from '../internal/keys.js';
import type { KeysOf } from '../objects/keys-of.js';

/**
 * Whether an object is one of the model's own, rather than a record or a container of them. A type whose fields are
 * all optional would accept a record too, so the keys must fit as well.
 */
export type IsModelled<Value, T> = [Value] extends [T]
  ? [keyof Value] extends [KeysOf<T> | NameKey]
    ? true
    : false
  : false;
