import type { Atom } from '../deep/atom.js';
import type { InnerKindOf, PlainLiteral } from '../deep/kind-of.js';
import type { IsEntered } from './entered.js';
import type { ElementStep, MapElements } from './map-elements.js';
import type { Path } from './path.js';
import type { End, RestsByKey, Segment, SplitPath } from './segments.js';

/**
 * `T` cut down to the fields at `Paths`. Modifiers, `null`, arrays and each union member's own keys are kept on the
 * way. A path beside its own prefix means the prefix.
 *
 * @example
 * ```ts
 * type Staff = { readonly id: 1; boss: { mail: string; pay: 2 } | null; shifts: { day: string; hours: 3 }[] };
 * type Card = PickDeep<Staff, 'id' | 'boss.mail' | 'shifts.day'>;
 * //=> { readonly id: 1; boss: { mail: string } | null; shifts: { day: string }[] }
 * ```
 */
export type PickDeep<T, Paths extends Path<T, Paths>> = PickAt<T, Paths, T>;

type PickAt<T, Paths, Root = never> = T extends Atom
  ? T
  : T extends PlainLiteral
    ? PickSegments<T, SplitPath<T, Paths>>
    : T extends readonly unknown[]
      ? MapElements<T, Paths, PickStep<Root>, 'all'>
      : IsEntered<T, Root> extends true
        ? PickSegments<T, SplitPath<T, Paths>>
        : T;

type PickSegments<T, Segments extends Segment> = Segments[0] extends never
  ? InnerKindOf<T> extends 'data'
    ? {}
    : T
  : PickKeys<T, Segments[0] & keyof T, RestsByKey<Segments>>;

type PickKeys<T, Keys extends keyof T, Rests extends Record<any, any>> = [
  { [Key in Keys]: End extends Rests[Key] ? T[Key] : PickAt<T[Key], Rests[Key]> },
][0];

interface PickStep<Root> extends ElementStep {
  output: End extends this['paths'] ? this['input'] : PickAt<this['input'], this['paths'], Root>;
}
