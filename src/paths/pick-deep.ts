import type { Atom } from '../deep/atom.js';
import type { InnerKindOf } from '../deep/kind-of.js';
import type { IsEntered } from './entered.js';
import type { ElementStep, MapElements } from './map-elements.js';
import type { Path } from './path.js';
import type { GoingOnFrom, Heads, InnerKeys, RootKeys } from './plain-keys.js';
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
export type PickDeep<T, Paths extends Path<T, Paths>> = T | Paths extends unknown ? PickRoot<T, Paths, T> : never;

type PickRoot<T, Paths, Root> = T extends unknown
  ? Heads<Paths> extends RootKeys<T>
    ? PickPlain<T, Paths>
    : PickAny<T, Paths, Root>
  : never;

type PickAt<T, Paths> = T extends Atom
  ? T
  : Paths & string extends InnerKeys<T>
    ? PickFields<T, Paths & keyof T>
    : Heads<Paths> extends InnerKeys<T>
      ? PickPlain<T, Paths>
      : PickAny<T, Paths, never>;

type PickFields<T, Keys extends keyof T> = [{ [Key in Keys]: T[Key] }][0];

type PickPlain<T, Paths, Keys extends keyof T = Heads<Paths> & keyof T> = [
  {
    [Key in Keys]: Key extends Paths
      ? T[Key]
      : Paths | false extends GoingOnFrom<Key, infer Rest>
        ? PickAt<T[Key], Rest>
        : never;
  },
][0];

type PickAny<T, Paths, Root> = T extends Atom
  ? T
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
  output: End extends this['paths'] ? this['input'] : PickAny<this['input'], this['paths'], Root>;
}
