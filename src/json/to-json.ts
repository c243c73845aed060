import type { IsSameType } from '../core/basics/compare.js';
import type { OrElse } from '../core/basics/option.js';
import type { Anything } from '../core/basics/primitive.js';
import type { CallSignatures, Signature } from '../functions/call-signatures.js';

/**
 * What `JSON.stringify` gets from a `toJSON`. `Last` is the result of the method's last overload, which is all that
 * `infer` sees. Mongoose's last overload is generic, and says almost nothing.
 */
export type ToJsonResult<T, Last> = T extends {
  toJSON(...parameters: never): infer Earlier;
  toJSON(...parameters: never): unknown;
}
  ? IsSameType<Earlier, Last> extends true
    ? Last
    : VersionIfAny<T, OrElse<Narrowest<ResultsForStringify<CallSignatures<T['toJSON']>>>, Last>>
  : Last;

/** Mongoose declares the version key `__v` in the JSON of a subdocument, but only gives one to a whole document. */
type VersionIfAny<T, Json> = T extends { ownerDocument: Function } ? Omit<Json, '__v'> & { __v?: number } : Json;

/** `JSON.stringify` passes the field's key, and nothing else. Each result is boxed, so that a union stays whole. */
type ResultsForStringify<Signatures> = Signatures extends Signature[] ? ResultIfCallable<Signatures[number]> : never;

type ResultIfCallable<Each extends Signature> = Each extends unknown
  ? Anything extends Each[2]
    ? never
    : [unknown, true] extends [Each[0], [] extends Each[1] ? true : [string] extends Each[1] ? true : false]
      ? [Each[2]]
      : never
  : never;

/** Each overload that takes the call describes the same value, so one that says more than all the others is true. */
type Narrowest<Boxes extends [unknown]> = OrElse<Fullest<NarrowerThanAll<Boxes, Boxes>>, Boxes>[0];

type NarrowerThanAll<Box extends [unknown], All> = Box extends unknown
  ? false extends (All extends unknown ? (Box extends All ? true : false) : never)
    ? never
    : Box
  : never;

/** Results that differ only by optional fields pass for each other. Of those, the one with every key says the most. */
type Fullest<Boxes extends [unknown], Keys = Boxes extends unknown ? keyof Boxes[0] : never> = OrElse<
  Boxes extends unknown ? ([Keys] extends [keyof Boxes[0]] ? Boxes : never) : never,
  Boxes
>;
