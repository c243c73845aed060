/*
 * Lists the paths to the leaks below some objects.
 *
 * 1. Walk level by level, and keep each path that leads to an object.
 * 2. Without cycles, follow every path that leads to a leak.
 * 3. With cycles, drop a path to an object that an earlier level had. That leaves the shortest paths.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { Primitive } from '../core/basics/primitive.js';
import type { AnyNode, HasLeaks, IsFinite, NodesIn, Unvisited } from './graph.js';
import type { AnyLeakRules } from './rules.js';

/**
 * One leak: its `path`, and the `key` of the field in its `object`. The path is `''` if the whole value is unknowable.
 */
export interface Finding<out Path = string, out T = unknown, out Key = unknown> {
  path: Path;
  object: T;
  key: Key;
}

/** Whether to list `'all'` the leaks, or only the `'nearest'` ones, which is enough for an error. */
export type WhichLeaks = 'all' | 'nearest';

export type KeyAsSegment<Key> = `${Key & (string | number)}`;

export type FindingsFrom<
  Nodes extends AnyNode,
  Prefix extends string,
  Rules extends AnyLeakRules,
  Which extends WhichLeaks,
> = Which extends 'all'
  ? IsFinite<Nodes> extends true
    ? EveryPath<PathsToNodes<Nodes, Prefix>, Rules>
    : ShortestPaths<PathsToNodes<Nodes, Prefix>, Rules, Which>
  : ShortestPaths<PathsToNodes<Nodes, Prefix>, Rules, Which>;

/** An object, and the path to it with a dot at its end. */
interface PathToNode<out It extends AnyNode = AnyNode, out Prefix extends string = string> {
  node: It;
  prefix: Prefix;
}

type PathsToNodes<Each extends AnyNode, Prefix extends string> = Each extends unknown
  ? PathToNode<Each, Prefix>
  : never;

type EveryPath<Level extends PathToNode, Rules extends AnyLeakRules, Found = never> = Level['prefix'] extends never
  ? Found
  : EveryPath<TowardsLeaks<OneFieldFurther<Level, Rules>>, Rules, Found | FindingsAt<Level>>;

type TowardsLeaks<Each extends PathToNode> = Each extends unknown
  ? HasLeaks<Each['node']> extends true
    ? Each
    : never
  : never;

type ShortestPaths<
  Level extends PathToNode,
  Rules extends AnyLeakRules,
  Which extends WhichLeaks,
  Visited = never,
  Depth extends unknown[] = [],
  Found = never,
> = Level['prefix'] extends never
  ? Found
  : [Which, Level['node']['leaking']] extends ['all', unknown] | ['nearest', never]
    ? ShortestPaths<
        OnePathEachIfDeep<PathsToUnvisited<OneFieldFurther<Level, Rules>, Visited | Level['node']['identity']>, Depth>,
        Rules,
        Which,
        Visited | Level['node']['identity'],
        [...Depth, unknown],
        Found | FindingsAt<Level>
      >
    : FindingsAt<Level>;

type FindingsAt<Each extends PathToNode> = Each extends unknown
  ? FindingFor<Each['node']['object'], Each['node']['leaking'], Each['prefix']>
  : never;

type FindingFor<T, Key, Prefix extends string> = Key extends unknown
  ? Finding<`${Prefix}${KeyAsSegment<Key>}`, T, Key>
  : never;

/** The paths one field further in. A field that leaks is reported whole, and not entered. */
type OneFieldFurther<Each extends PathToNode, Rules extends AnyLeakRules> = Each extends unknown
  ? Each['node']['below']['exists'] extends never
    ? never
    : PathsIntoFields<
        Each['node']['object'],
        keyof Each['node']['object'],
        Each['node']['leaking'],
        Each['prefix'],
        Rules
      >
  : never;

type PathsIntoFields<
  T,
  Key extends keyof T,
  Leaking,
  Prefix extends string,
  Rules extends AnyLeakRules,
> = Key extends Leaking
  ? never
  : T[Key] extends Primitive
    ? never
    : PathsToNodes<NodesIn<T[Key], Rules>, `${Prefix}${KeyAsSegment<Key>}.`>;

type PathsToUnvisited<Each extends PathToNode, Visited> = Each extends unknown
  ? Unvisited<Each['node'], Visited>['exists'] extends never
    ? never
    : Each
  : never;

/**
 * The number of shortest paths to an object can double at each level. Past four levels, one is kept for each object.
 */
type OnePathEachIfDeep<Level extends PathToNode, Depth extends unknown[]> = '3' extends keyof Depth
  ? OnePathTo<Level['node'], Level>
  : Level;

type OnePathTo<Each extends AnyNode, Level extends PathToNode> = Each extends unknown
  ? PathToNode<Each, AnyOneMember<PrefixesOf<Level, Each['identity'], Each['names']>>>
  : never;

/** Comparing the names first is cheaper, and rules out most objects. */
type PrefixesOf<Each extends PathToNode, Identity, Names> = Each extends unknown
  ? Each['node']['names'] extends Names
    ? IsSameType<Each['node']['identity'], Identity> extends true
      ? Each['prefix']
      : never
    : never
  : never;

/** Any one member of a union: the members become overloads, of which inference reads the last. */
type AnyOneMember<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends () => infer Last
    ? Last & string
    : never
  : never;
