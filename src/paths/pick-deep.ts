import type { RunTimeNames } from '../core/basics/keys.js';
import type { KindInField } from '../core/kinds/kind-in-field.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { IsEnteredByPath } from './entered.js';
import type { ElementStep, MapElements } from './map-elements.js';
import type { PathOrNumber } from './path.js';
import type { FirstSegments, GoingOnFrom, PlainKeysAtTop, PlainKeysInField } from './plain-keys.js';
import type { EndOfPath, RestsByKey, Segment, SplitPath } from './segments.js';

/**
 * `T` cut down to the fields at `Paths`. Modifiers, `null`, arrays and each union member's own keys are kept on the
 * way. A path beside its own prefix means the prefix.
 *
 * Use it for a component or a function that reads a few nested fields.
 *
 * @see {@link OmitDeep}, for the reverse, and {@link ValueAt}, for the field's own type.
 * @example
 * ```ts
 * type Staff = { readonly id: 1; boss: { mail: string; pay: 2 } | null; shifts: { day: string; hours: 3 }[] };
 * type Card = PickDeep<Staff, 'id' | 'boss.mail' | 'shifts.day'>;
 * //=> { readonly id: 1; boss: { mail: string } | null; shifts: { day: string }[] }
 * ```
 */
export type PickDeep<T, Paths extends PathOrNumber<T, Paths>> = T | Paths extends unknown
  ? PickRoot<T, RunTimeNames<Paths>, T>
  : never;

type PickRoot<T, Paths, Root> = T extends unknown
  ? FirstSegments<Paths> extends PlainKeysAtTop<T>
    ? PickPlain<T, Paths>
    : PickAny<T, Paths, Root>
  : never;

type PickAt<T, Paths> = T extends AlwaysLeaf
  ? T
  : Paths & string extends PlainKeysInField<T>
    ? PickWholeFields<T, Paths & keyof T>
    : FirstSegments<Paths> extends PlainKeysInField<T>
      ? PickPlain<T, Paths>
      : PickAny<T, Paths, never>;

type PickWholeFields<T, Keys extends keyof T> = [{ [Key in Keys]: T[Key] }][0];

type PickPlain<T, Paths, Keys extends keyof T = FirstSegments<Paths> & keyof T> = [
  {
    [Key in Keys]: Key extends Paths
      ? T[Key]
      : Paths | false extends GoingOnFrom<Key, infer Rest>
        ? PickAt<T[Key], Rest>
        : never;
  },
][0];

type PickAny<T, Paths, Root> = T extends AlwaysLeaf
  ? T
  : T extends readonly unknown[]
    ? MapElements<T, Paths, PickStep<Root>, 'all'>
    : IsEnteredByPath<T, Root> extends true
      ? PickSegments<T, SplitPath<T, Paths>>
      : T;

type PickSegments<T, Segments extends Segment> = Segments[0] extends never
  ? KindInField<T> extends 'data'
    ? {}
    : T
  : PickKeys<T, Segments[0] & keyof T, RestsByKey<Segments>>;

type PickKeys<T, Keys extends keyof T, Rests extends Record<any, any>> = [
  { [Key in Keys]: EndOfPath extends Rests[Key] ? T[Key] : PickAt<T[Key], Rests[Key]> },
][0];

interface PickStep<Root> extends ElementStep {
  output: EndOfPath extends this['paths'] ? this['input'] : PickAny<this['input'], this['paths'], Root>;
}
