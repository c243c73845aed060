/*
 * Lists the paths to the leaks below some objects.
 *
 * 1. Walk level by level, with a trail for each way to an object.
 * 2. Without cycles, follow every trail that leads to a leak.
 * 3. With cycles, drop a trail to an object that an earlier level had. That leaves the shortest paths.
 */

import type { IsSelf } from '../internal/compare.js';
import type { Primitive } from '../internal/primitive.js';
import type { AnyNode, HasLeaks, IsFinite, NodesIn, Unvisited } from './graph.js';
import type { AnyRules } from './rules.js';

/** One leak: its `path`, and the `key` of the field in its `object`. The path is `''` if the whole value is unseen. */
export interface Finding<out Path = string, out T = unknown, out Key = unknown> {
  path: Path;
  object: T;
  key: Key;
}

/** Whether to list `'all'` the leaks, or only the `'nearest'` ones, which is enough for an error. */
export type Wanted = 'all' | 'nearest';

export type Segment<Key> = `${Key & (string | number)}`;

export type FindingsFrom<
  Nodes extends AnyNode,
  Prefix extends string,
  Rules extends AnyRules,
  Which extends Wanted,
> = Which extends 'all'
  ? IsFinite<Nodes> extends true
    ? EveryPath<TrailsTo<Nodes, Prefix>, Rules>
    : ShortestPaths<TrailsTo<Nodes, Prefix>, Rules, Which>
  : ShortestPaths<TrailsTo<Nodes, Prefix>, Rules, Which>;

/** An object, and the path to it with a dot at its end. */
interface Trail<out It extends AnyNode = AnyNode, out Prefix extends string = string> {
  node: It;
  prefix: Prefix;
}

type TrailsTo<Each extends AnyNode, Prefix extends string> = Each extends unknown ? Trail<Each, Prefix> : never;

type EveryPath<Level extends Trail, Rules extends AnyRules, Found = never> = Level['prefix'] extends never
  ? Found
  : EveryPath<TowardsLeaks<Onward<Level, Rules>>, Rules, Found | FoundAt<Level>>;

type TowardsLeaks<Each extends Trail> = Each extends unknown
  ? HasLeaks<Each['node']> extends true
    ? Each
    : never
  : never;

type ShortestPaths<
  Level extends Trail,
  Rules extends AnyRules,
  Which extends Wanted,
  Visited = never,
  Depth extends unknown[] = [],
  Found = never,
> = Level['prefix'] extends never
  ? Found
  : [Which, Level['node']['leaking']] extends ['all', unknown] | ['nearest', never]
    ? ShortestPaths<
        Thinned<Fresh<Onward<Level, Rules>, Visited | Level['node']['identity']>, Depth>,
        Rules,
        Which,
        Visited | Level['node']['identity'],
        [...Depth, unknown],
        Found | FoundAt<Level>
      >
    : FoundAt<Level>;

type FoundAt<Each extends Trail> = Each extends unknown
  ? FindingFor<Each['node']['object'], Each['node']['leaking'], Each['prefix']>
  : never;

type FindingFor<T, Key, Prefix extends string> = Key extends unknown
  ? Finding<`${Prefix}${Segment<Key>}`, T, Key>
  : never;

/** The trails one field further in. A field that leaks is reported whole, and not entered. */
type Onward<Each extends Trail, Rules extends AnyRules> = Each extends unknown
  ? Each['node']['below']['exists'] extends never
    ? never
    : Steps<Each['node']['object'], keyof Each['node']['object'], Each['node']['leaking'], Each['prefix'], Rules>
  : never;

type Steps<T, Key extends keyof T, Leaking, Prefix extends string, Rules extends AnyRules> = Key extends Leaking
  ? never
  : T[Key] extends Primitive
    ? never
    : TrailsTo<NodesIn<T[Key], Rules>, `${Prefix}${Segment<Key>}.`>;

type Fresh<Each extends Trail, Visited> = Each extends unknown
  ? Unvisited<Each['node'], Visited>['exists'] extends never
    ? never
    : Each
  : never;

/** The number of shortest paths to an object can double at each level. Past four levels, one is kept for each object. */
type Thinned<Level extends Trail, Depth extends unknown[]> = '3' extends keyof Depth
  ? OneTrailTo<Level['node'], Level>
  : Level;

type OneTrailTo<Each extends AnyNode, Level extends Trail> = Each extends unknown
  ? Trail<Each, OneOf<PrefixesOf<Level, Each['identity'], Each['names']>>>
  : never;

/** Comparing the names first rules out most objects for less. */
type PrefixesOf<Each extends Trail, Identity, Names> = Each extends unknown
  ? Each['node']['names'] extends Names
    ? IsSelf<Each['node']['identity'], Identity> extends true
      ? Each['prefix']
      : never
    : never
  : never;

/** Any one member of a union: the members become overloads, of which inference reads the last. */
type OneOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends () => infer Last
    ? Last & string
    : never
  : never;
