import type { KeysAsIn, KeyText, OtherKeys, RunTimeNames } from '../core/basics/keys.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { WithSignatures } from '../functions/construct-signatures.js';
import type { Unnamed } from '../objects/named.js';
import type { OmitFields } from '../objects/omit-named.js';
import type { IsEnteredByPath } from './entered.js';
import type { ElementStep, MapElements } from './map-elements.js';
import type { PathOrNumber } from './path.js';
import type { FirstSegments, GoingOnFrom, PlainKeysAtTop, PlainKeysInField } from './plain-keys.js';
import type { EndOfPath, RestsByKey, Segment, SplitPath } from './segments.js';

/**
 * `T` without the fields at `Paths`. Everything else is kept: modifiers, `null`, arrays, index signatures and the
 * members of a union. A value keeps its omitted fields at run time: `exact` is the guard for that.
 *
 * Use it to drop a nested field from a generated type.
 *
 * An omitted element keeps its place, so that the others keep theirs. In a tuple it becomes `unknown`. In an array the
 * elements gain `undefined`.
 *
 * A path beside its own prefix means the prefix.
 *
 * @see {@link PickDeep}, for the reverse, and {@link OmitEverywhere}, for a key at every depth.
 * @example
 * ```ts
 * type Staff = { id: number; boss: { mail: string; pay: number } | null };
 * type Public = OmitDeep<Staff, 'boss.pay'>;
 * //=> { id: number; boss: { mail: string } | null }
 * ```
 */
export type OmitDeep<T, Paths extends PathOrNumber<T, Paths>> = T | Paths extends unknown
  ? OmitRoot<T, RunTimeNames<Paths>, T>
  : never;

type OmitRoot<T, Paths, Root> = T extends unknown
  ? FirstSegments<Paths> extends PlainKeysAtTop<T>
    ? WithSignatures<T, OmitPlain<T, Paths>>
    : OmitAny<T, Paths, Root>
  : never;

export type OmitAt<T, Paths> = T extends AlwaysLeaf
  ? T
  : Paths & string extends PlainKeysInField<T>
    ? OmitWhole<T, Paths>
    : FirstSegments<Paths> extends PlainKeysInField<T>
      ? OmitPlain<T, Paths>
      : OmitAny<T, Paths, never>;

/** The keys that are left are inferred as in `OtherKeys`. A plain object has no index signature to test for. */
type OmitWhole<T, Paths> = keyof T extends Paths | (infer Others extends keyof T)
  ? keyof T extends Others
    ? OmitFields<T, Paths>
    : KeyText<Others> & Paths extends never
      ? { [Key in Others]: T[Key] }
      : OmitFields<T, Paths>
  : never;

/**
 * `Others` is every key when none or all of them are omitted. With none, the fields keep their order. The test for no
 * paths is not `[Paths] extends [never]`, whose true branch the compiler would add to the constraint of a generic
 * result.
 * `OmitPlain<{ a: 1; b: { c: 2; d: 3 } }, 'a' | 'b.c'>` gives `{ b: { d: 3 } }`.
 */
type OmitPlain<T, Paths, Entered = FirstSegments<Paths>> = keyof T extends Paths | (infer Others extends keyof T)
  ? keyof T extends Others
    ? Paths & (string | number) extends never
      ? T
      : Paths & keyof T extends never
        ? { [Key in keyof T]: Key extends Entered ? OmitIn<T, Key, Paths> : T[Key] }
        : OmitSegments<T, SplitPath<T, Paths>>
    : KeyText<Others> & Paths extends never
      ? { [Key in Others]: Key extends Entered ? OmitIn<T, Key, Paths> : T[Key] }
      : OmitSegments<T, SplitPath<T, Paths>>
  : never;

type OmitIn<T, Key extends keyof T, Paths> =
  Paths | false extends GoingOnFrom<Key, infer Rest> ? OmitAt<T[Key], Rest> : never;

type OmitAny<T, Paths, Root> = T extends AlwaysLeaf
  ? T
  : T extends readonly unknown[]
    ? MapElements<Extract<Unnamed<T>, readonly unknown[]>, Paths, OmitStep<Root>>
    : IsEnteredByPath<T, Root> extends true
      ? WithSignatures<T, OmitSegments<Unnamed<T>, SplitPath<T, Paths>>>
      : T;

type OmitSegments<T, Segments extends Segment> = Segments[1] extends EndOfPath
  ? OmitFields<T, Segments[0]>
  : OmitKeys<T, KeysAsIn<T, Segments[0]>, RestsByKey<Segments>, KeysAsIn<T, EndKeys<Segments>>>;

type EndKeys<Segments extends Segment> = Segments extends [PropertyKey, EndOfPath] ? Segments[0] : never;

/**
 * Drops the `Whole` keys and goes into the `Entered` ones. The three spellings differ only in what their keys cost.
 * `OmitKeys<{ a: 1; b: { c: 2; d: 3 } }, 'b', { b: 'c' }, 'a'>` gives `{ b: { d: 3 } }`.
 */
type OmitKeys<T, Entered, Rests extends Record<any, any>, Whole, Others extends keyof T = OtherKeys<T, Whole>> =
  | Others
  | false extends false
  ? Whole | false extends false
    ? { [Key in keyof T]: Key extends Entered ? OmitAt<T[Key], Rests[Key]> : T[Key] }
    : { [Key in keyof T as Key extends Whole ? never : Key]: Key extends Entered ? OmitAt<T[Key], Rests[Key]> : T[Key] }
  : { [Key in Others]: Key extends Entered ? OmitAt<T[Key], Rests[Key]> : T[Key] };

/** An omitted element keeps its place, so that the others keep theirs. One of an array's may be a hole. */
interface OmitStep<Root> extends ElementStep {
  output: EndOfPath extends this['paths']
    ? this['alone'] extends true
      ? undefined
      : unknown
    : OmitAny<this['input'], this['paths'], Root>;
}
