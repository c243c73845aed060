import type { BareList, IsBareList, ListKey, MapContainer } from '../internal/map-container.js';
import type { OwnMembers } from '../internal/own-members.js';
import type { Anything } from '../internal/primitive.js';
import type { Step } from '../internal/step.js';
import type { AnyIndex, Reaching, Segment, SplitIndex, Through } from './segments.js';

/** What a path type makes of one element: write `output` in terms of `this['input']` and `this['paths']`. */
export interface ElementStep {
  input: unknown;
  paths: unknown;
  /** Whether it is one element of an array, beside others that stay. */
  alone: boolean;
  output: unknown;
}

/**
 * Applies `Each` to the elements of a list that `Paths` reach. A fixed index reaches one position of a tuple. In an
 * array it cannot single out an element, so it gives a union of the changed and the unchanged, or with `Fixed` set to
 * `'all'`, reaches them all.
 */
export type MapElements<T extends readonly unknown[], Paths, Each extends ElementStep, Fixed = 'either'> = BySegments<
  T,
  Reaching<SplitIndex<T, Paths>, never>,
  AtFixed<SplitIndex<T, Paths>>,
  Each,
  Fixed
>;

type AtFixed<Segments extends Segment> = Segments extends [Through, unknown]
  ? never
  : AnyIndex extends Segments[0]
    ? never
    : Segments;

type BySegments<T extends readonly unknown[], Every, Some extends Segment, Each extends ElementStep, Fixed> = [
  Some[0] & keyof T,
] extends [never]
  ? Anything extends T
    ? T
    : MapContainer<T, ItemStep<Every, Some, Each, Fixed>>
  : IsBareList<T> extends true
    ? AtPositions<T, Every, Some, Each, Fixed>
    : AtPositions<BareList<T>, Every, Some, Each, Fixed> & OwnMembers<T, ListKey>;

type AtPositions<T, Every, Some extends Segment, Each extends ElementStep, Fixed> = {
  [Index in keyof T]: Index extends string
    ? Apply<Each, T[Index], Every | Extract<Some, [Index, unknown]>[1]>
    : Anywhere<T[Index], Every, Exclude<Some, [keyof T & string, unknown]>, Each, Fixed>;
};

interface ItemStep<Every, Some extends Segment, Each extends ElementStep, Fixed> extends Step {
  output: Anywhere<this['input'], Every, Some, Each, Fixed>;
  keeps: never;
}

type Anywhere<Element, Every, Some extends Segment, Each extends ElementStep, Fixed> = Fixed extends 'all'
  ? Apply<Each, Element, Every | Some[1]>
  : Apply<Each, Element, Every> | AtEachIndex<Element, Every, Some, Each>;

type AtEachIndex<
  Element,
  Every,
  Some extends Segment,
  Each extends ElementStep,
  Index = Some[0],
> = Index extends unknown ? Apply<Each & { alone: true }, Element, Every | Extract<Some, [Index, unknown]>[1]> : never;

type Apply<Each extends ElementStep, Element, Paths> = [Paths] extends [never]
  ? Element
  : (Each & { input: Element; paths: Paths })['output'];
