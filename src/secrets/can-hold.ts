import type { MostWrappersCompared } from '../core/basics/depth-limits.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { FormForSecrets } from './forms.js';
import type { PartsOf } from './parts.js';
import type { JsonOf } from './signatures.js';

/**
 * Whether a field of type `Value` could hold a secret that a model declares as `Secret`.
 *
 * 1. Both sides are unwrapped, since a list or a promise of secrets gives them away too.
 * 2. Both sides also count as what they are serialised to, so a secret date is found in a string.
 * 3. Two primitives must overlap. Any object may be a part of a secret object, or a copy of it.
 */
export type CanHold<Value, Secret, View> =
  true extends SentValuesOverlap<
    Exclude<AsSent<Value>, HarmlessValue<View>>,
    Exclude<AsSent<Secret>, HarmlessValue<View>>
  >
    ? true
    : false;

/** A `null` or an empty string in a response gives nothing away, but in a request it clears the field. */
type HarmlessValue<View> = undefined | void | ([View] extends ['get'] ? null | '' : never);

/** What an unknown value may be. */
type AnySentValue = string | number | boolean | bigint | null | object;

/**
 * The primitives that a value is, holds or is serialised to, and `object` for any object.
 * `AsSent<Promise<Date[]>>` gives `object | string`.
 */
type AsSent<Value, Depth extends unknown[] = []> = [Anything] extends [Value]
  ? AnySentValue
  : Value extends NonObject
    ? Value | (Value extends bigint ? `${bigint}` | number : never)
    : string extends Value
      ? AnySentValue
      : Depth['length'] extends MostWrappersCompared
        ? AnySentValue
        : ObjectAsSent<Value, [...Depth, unknown]>;

/** A wrapper is only what it holds. Bytes count as text too, since they are sent as that. */
type ObjectAsSent<T, Depth extends unknown[]> = T extends ArrayBufferView
  ? object | string
  : FormForSecrets<T> extends NoWrapper
    ? object | Extract<JsonOf<T>, NonObject>
    : AsSent<PartsOf<T, 'output'>['holds'], Depth>;

type NoWrapper = 'entity' | 'error' | 'leaf' | 'object' | 'platform' | 'route' | 'serialised' | 'unseen';

/** A branded primitive is an object to the compiler, so primitives are told apart first. */
type SentValuesOverlap<Value, Secret> = Value extends NonObject
  ? Secret extends NonObject
    ? [Value & Secret] extends [never]
      ? false
      : true
    : false
  : Secret extends NonObject
    ? false
    : true;
