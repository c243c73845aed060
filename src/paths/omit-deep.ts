import type { MapContainer } from '../internal/map-container.js';
import type { Primitive } from '../internal/primitive.js';
import type { Step } from '../internal/step.js';
import type { Path } from './path.js';
import type { EndKeys, FirstKeys, RestsAt, SplitPath } from './segments.js';

/**
 * `T` without the fields at `Paths`. Everything else is kept: modifiers, `null`, arrays, index signatures and the
 * members of a union. A value keeps its omitted fields at run time: `exact` is the guard for that.
 *
 * @example
 * ```ts
 * type Staff = { id: number; boss: { mail: string; pay: number } | null };
 * type Public = OmitDeep<Staff, 'boss.pay'>;
 * //=> { id: number; boss: { mail: string } | null }
 * ```
 */
export type OmitDeep<T, Paths extends Path<T, Paths>> = OmitAt<T, Paths>;

type OmitAt<T, Paths> = T extends Primitive
  ? T
  : T extends readonly unknown[]
    ? MapContainer<T, OmitStep<Paths>>
    : [SplitPath<T, Paths>] extends [never]
      ? T
      : OmitKeys<T, SplitPath<T, Paths>, FirstKeys<SplitPath<T, Paths>>, EndKeys<SplitPath<T, Paths>>>;

type OmitKeys<T, Segments, Keys, Whole> = [
  {
    [Key in keyof T as Key extends Whole ? never : Key]: Key extends Keys
      ? OmitAt<T[Key], RestsAt<Segments, Key>>
      : T[Key];
  },
][0];

interface OmitStep<Paths> extends Step {
  output: OmitAt<this['input'], Paths>;
}
