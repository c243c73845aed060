import type { Anything } from '../core/basics/primitive.js';
import type { BareList, IsBareList, ListKey } from '../core/walk/bare-list.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { OwnMembers } from '../core/walk/own-members.js';
import type { Step } from '../core/walk/step.js';
import type { AnyIndex, RestsReaching, Segment, SplitIndex, ThroughList } from './segments.js';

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
export type MapElements<
  T extends readonly unknown[],
  Paths,
  Each extends ElementStep,
  Fixed = 'either',
> = MapBySegments<
  T,
  RestsReaching<SplitIndex<T, Paths>, never>,
  SegmentsWithFixedIndex<SplitIndex<T, Paths>>,
  Each,
  Fixed
>;

type SegmentsWithFixedIndex<Segments extends Segment> = Segments extends [ThroughList, unknown]
  ? never
  : AnyIndex extends Segments[0]
    ? never
    : Segments;

type MapBySegments<T extends readonly unknown[], Every, Some extends Segment, Each extends ElementStep, Fixed> = [
  Some[0] & keyof T,
] extends [never]
  ? Anything extends T
    ? T
    : MapContainer<T, ElementItemStep<Every, Some, Each, Fixed>>
  : IsBareList<T> extends true
    ? MapAtPositions<T, Every, Some, Each, Fixed>
    : MapAtPositions<BareList<T>, Every, Some, Each, Fixed> & OwnMembers<T, ListKey>;

type MapAtPositions<T, Every, Some extends Segment, Each extends ElementStep, Fixed> = {
  [Index in keyof T]: Index extends string
    ? ApplyElementStep<Each, T[Index], Every | Extract<Some, [Index, unknown]>[1]>
    : MapAnyElement<T[Index], Every, Exclude<Some, [keyof T & string, unknown]>, Each, Fixed>;
};

interface ElementItemStep<Every, Some extends Segment, Each extends ElementStep, Fixed> extends Step {
  output: MapAnyElement<this['input'], Every, Some, Each, Fixed>;
  keeps: never;
}

type MapAnyElement<Element, Every, Some extends Segment, Each extends ElementStep, Fixed> = Fixed extends 'all'
  ? ApplyElementStep<Each, Element, Every | Some[1]>
  : ApplyElementStep<Each, Element, Every> | MapAtEachIndex<Element, Every, Some, Each>;

type MapAtEachIndex<
  Element,
  Every,
  Some extends Segment,
  Each extends ElementStep,
  Index = Some[0],
> = Index extends unknown
  ? ApplyElementStep<Each & { alone: true }, Element, Every | Extract<Some, [Index, unknown]>[1]>
  : never;

type ApplyElementStep<Each extends ElementStep, Element, Paths> = [Paths] extends [never]
  ? Element
  : (Each & { input: Element; paths: Paths })['output'];
