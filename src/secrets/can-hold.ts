import type { AnyIterable, YieldOf } from '../deep/iterables.js';
import type { AnyFunction } from '../functions/call-signatures.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { JsonOf, Reference } from './forms.js';

/**
 * Whether a field of type `Value` could hold a secret that a model declares as `Secret`.
 *
 * 1. Both sides are unwrapped, since a list or a promise of secrets gives them away too.
 * 2. Both sides also count as what they are serialised to, so a secret date is found in a string.
 * 3. Two primitives must overlap. Any object may be a part of a secret object, or a copy of it.
 */
export type CanHold<Value, Secret, View> =
  true extends Overlap<Exclude<Forms<Value>, Blank<View>>, Exclude<Forms<Secret>, Blank<View>>> ? true : false;

/** A `null` in a response gives nothing away, but a `null` in a request clears the field. */
type Blank<View> = undefined | void | ([View] extends ['get'] ? null : never);

/** What an unknown value may be. */
type Whatever = string | number | boolean | bigint | null | object;

/** The primitives that a value is, holds or is serialised to, and `object` for any object. */
type Forms<Value, Depth extends unknown[] = []> = [Anything] extends [Value]
  ? Whatever
  : Value extends Primitive
    ? Value | (Value extends bigint ? `${bigint}` | number : never)
    : string extends Value
      ? Whatever
      : Depth['length'] extends 4
        ? Whatever
        : FormsOfObject<Value, [...Depth, unknown]>;

type FormsOfObject<T, Depth extends unknown[]> = T extends ArrayBufferView
  ? object | string
  : T extends ReadonlyMap<unknown, infer Item> | PromiseLike<infer Item> | Reference<infer Item>
    ? Forms<Item, Depth>
    : T extends AnyIterable
      ? Forms<YieldOf<T>, Depth>
      : T extends AnyFunction
        ? Forms<ReturnType<T & ((...parameters: any) => any)>, Depth>
        : object | (T extends { toJSON: AnyFunction } ? Extract<JsonOf<T>, Primitive> : never);

/** A branded primitive is an object to the compiler, so primitives are told apart first. */
type Overlap<Value, Secret> = Value extends Primitive
  ? Secret extends Primitive
    ? [Value & Secret] extends [never]
      ? false
      : true
    : false
  : Secret extends Primitive
    ? false
    : true;
