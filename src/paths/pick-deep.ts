import type { KindOfObject } from '../internal/kind-of.js';
import type { MapContainer } from '../internal/map-container.js';
import type { Primitive } from '../internal/primitive.js';
import type { Step } from '../internal/step.js';
import type { Path } from './path.js';
import type { EndKeys, FirstKeys, RestsAt, SplitPath } from './segments.js';

/**
 * `T` cut down to the fields at `Paths`. Modifiers, `null`, arrays and each union member's own keys are kept on the
 * way. A path beside its own prefix means the prefix.
 *
 * @example
 * ```ts
 * type Staff = { readonly id: number; boss: { mail: string; pay: number } | null; shifts: { day: string; hours: number }[] };
 * type Card = PickDeep<Staff, 'id' | 'boss.mail' | 'shifts.day'>;
 * //=> { readonly id: number; boss: { mail: string } | null; shifts: { day: string }[] }
 * ```
 */
export type PickDeep<T, Paths extends Path<T, Paths>> = PickAt<T, Paths>;

type PickAt<T, Paths> = T extends Primitive
  ? T
  : T extends readonly unknown[]
    ? MapContainer<T, PickStep<Paths>>
    : [SplitPath<T, Paths>] extends [never]
      ? KindOfObject<T> extends 'data'
        ? {}
        : T
      : PickKeys<T, SplitPath<T, Paths>, FirstKeys<SplitPath<T, Paths>> & keyof T, EndKeys<SplitPath<T, Paths>>>;

type PickKeys<T, Segments, Keys extends keyof T, Whole> = [
  { [Key in Keys]: Key extends Whole ? T[Key] : PickAt<T[Key], RestsAt<Segments, Key>> },
][0];

interface PickStep<Paths> extends Step {
  output: PickAt<this['input'], Paths>;
}
