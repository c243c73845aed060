/*
 * Lists the paths to the leaks below some objects. Both lists are built level by level, from the paths to each object.
 *
 * For an error, only the nearest leaks are wanted:
 * 1. Count the levels down to the nearest secret, or if there is none, to the nearest unseen field.
 * 2. At each level, keep a few of the paths that have such a field just that much further down.
 *
 * For all of them:
 * 1. Follow every path that leads to a leak, until it enters a cycle.
 * 2. From there, drop a path to an object that an earlier level had. That leaves the shortest paths.
 * 3. Where a path leaves the cycle for a shallow object, follow every path again.
 * 4. Where cycles hold many objects, list the nearest leaks of each path, and the shortest paths from the top.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { MostObjectsInCycles } from '../core/basics/depth-limits.js';
import type { KeyText } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { AnyNode, HasLeaks, InOrBelowCycles, IsFinite, IsShallow, NodesIn, Reach, Unvisited } from './graph.js';
import type { AnyOneMember, FewOf, HasMoreThan } from './members.js';
import type { AnyLeakRules } from './rules.js';

/** One leak: its `path`, and the `key` of the field in its `object`. The path `''` is the whole value, and has no key. */
export interface Finding<out Path = string, out T = unknown, out Key = unknown, out IsSecret = boolean> {
  path: Path;
  object: T;
  key: Key;
  /** Whether a model forbids the field. Otherwise the check cannot see into it. */
  isSecret: IsSecret;
}

/** Whether to list `'all'` the leaks, or only the `'nearest'` ones, which is enough for an error. */
export type WhichLeaks = 'all' | 'nearest';

export type FindingsFrom<
  Nodes extends AnyNode,
  Prefix extends string,
  Rules extends AnyLeakRules,
  Which extends WhichLeaks,
> = Which extends 'nearest'
  ? NearestPaths<Nodes, Prefix, Rules>
  : IsFinite<Nodes> extends true
    ? EveryPath<PathsToNodes<Nodes, Prefix>, Rules>
    : PathsWithCycles<PathsToNodes<Nodes, Prefix>, Rules, InOrBelowCycles<Nodes>>;

export type FindingFor<It extends AnyNode, Key, Prefix extends string> = Key extends unknown
  ? Finding<`${Prefix}${KeyText<Key>}`, It['object'], Key, Key extends It['secret'] ? true : false>
  : never;

/** An object, and the path to it with a dot at its end. */
interface PathToNode<out It extends AnyNode = AnyNode, out Prefix extends string = string> {
  node: It;
  prefix: Prefix;
}

type PathsToNodes<Each extends AnyNode, Prefix extends string> = Each extends unknown
  ? PathToNode<Each, Prefix>
  : never;

/** Which fields of a node to look for. */
type Sought = 'secret' | 'leaking';

type FindingsAt<Each extends PathToNode, Fields extends Sought = 'leaking'> = Each extends unknown
  ? FindingFor<Each['node'], Each['node'][Fields], Each['prefix']>
  : never;

/** The paths one field further in. A secret is reported whole. An unseen field is entered, since a part may be seen. */
type OneFieldFurther<Each extends PathToNode, Rules extends AnyLeakRules> = Each extends unknown
  ? Each['node']['below']['exists'] extends never
    ? never
    : PathsIntoFields<
        Each['node']['object'],
        keyof Each['node']['object'],
        Each['node']['secret'],
        Each['prefix'],
        Rules
      >
  : never;

type PathsIntoFields<
  T,
  Key extends keyof T,
  Found,
  Prefix extends string,
  Rules extends AnyLeakRules,
> = Key extends Found
  ? never
  : [T[Key]] extends [NonObject]
    ? never
    : PathsToNodes<NodesIn<T[Key], Rules>, `${Prefix}${KeyText<Key>}.`>;

type NearestPaths<
  Nodes extends AnyNode,
  Prefix extends string,
  Rules extends AnyLeakRules,
  Fields extends Sought = Reach<Nodes>['secret'] extends never ? 'leaking' : 'secret',
> = Descend<PathsToNodes<Nodes, Prefix>, LevelsDownTo<Nodes, Fields>, Rules, Fields>;

/**
 * A list with an item for each level.
 * `LevelsDownTo<NodesIn<{ post: { by: User } }, Rules>, 'secret'>` gives `[unknown, unknown]`.
 */
type LevelsDownTo<
  Level extends AnyNode,
  Fields extends Sought,
  Passed extends unknown[] = [],
> = Level[Fields] extends never ? LevelsDownTo<Level['below'], Fields, [...Passed, unknown]> : Passed;

type Descend<Level extends PathToNode, Left, Rules extends AnyLeakRules, Fields extends Sought> = Left extends [
  unknown,
  ...infer Rest,
]
  ? Descend<FewPaths<WithFieldAt<OneFieldFurther<Level, Rules>, Rest, Fields>>, Rest, Rules, Fields>
  : FindingsAt<Level, Fields>;

type WithFieldAt<Each extends PathToNode, Levels, Fields extends Sought> = Each extends unknown
  ? NodesAt<Each['node'], Levels>[Fields] extends never
    ? never
    : Each
  : never;

type NodesAt<Level extends AnyNode, Levels> = Levels extends [unknown, ...infer Rest]
  ? NodesAt<Level['below'], Rest>
  : Level;

/** One more than an error shows, so that it can tell that there are more. */
type FewPaths<Level extends PathToNode, Kept = FewOf<Level['prefix'], 4>> = Level extends { prefix: Kept }
  ? Level
  : never;

type EveryPath<Level extends PathToNode, Rules extends AnyLeakRules, Found = never> = Level['prefix'] extends never
  ? Found
  : EveryPath<TowardsLeaks<OneFieldFurther<Level, Rules>>, Rules, Found | FindingsAt<Level>>;

type TowardsLeaks<Each extends PathToNode> = Each extends unknown
  ? HasLeaks<Each['node']> extends true
    ? Each
    : never
  : never;

/** A walk for each way into a cycle costs the square of its size, so the ways into a large one share a walk. */
type PathsWithCycles<Top extends PathToNode, Rules extends AnyLeakRules, Cycles> =
  HasMoreThan<Cycles, MostObjectsInCycles> extends true
    ? PathsAboveCycles<Top, Rules, Cycles, 'nearest'> | ShortestPaths<Top, Rules>
    : PathsAboveCycles<Top, Rules, Cycles, 'all'>;

/** Each path that enters a cycle gets a walk of its own, so that it hides no leak of another path. */
type PathsAboveCycles<
  Level extends PathToNode,
  Rules extends AnyLeakRules,
  Cycles,
  Which extends WhichLeaks,
  Found = never,
  Deep extends PathToNode = ByShallowness<Level, false>,
  Above extends PathToNode = PathsToUnvisited<Deep, Cycles>,
> = Level['prefix'] extends never
  ? Found
  : PathsAboveCycles<
      OneFieldFurther<Above, Rules>,
      Rules,
      Cycles,
      Which,
      | Found
      | FindingsAt<Above>
      | EveryPath<ByShallowness<Level, true>, Rules>
      | EnteringCycles<Deep, Cycles, Rules, Which>
    >;

type ByShallowness<Each extends PathToNode, Wanted> = Each extends unknown
  ? IsShallow<Each['node']> extends Wanted
    ? Each
    : never
  : never;

type EnteringCycles<
  Each extends PathToNode,
  Cycles,
  Rules extends AnyLeakRules,
  Which extends WhichLeaks,
> = Each extends unknown
  ? Unvisited<Each['node'], Cycles>['exists'] extends never
    ? AfterPrefix<FindingsInCycle<Each['node'], Rules, Which>, Each['prefix']>
    : never
  : never;

/** It has no prefix, so that all the paths to one object share the work. */
type FindingsInCycle<It extends AnyNode, Rules extends AnyLeakRules, Which extends WhichLeaks> = Which extends 'all'
  ? ShortestPaths<PathToNode<It, ''>, Rules>
  : HasLeaks<It> extends true
    ? NearestPaths<It, '', Rules>
    : never;

type AfterPrefix<Each, Prefix extends string> = Each extends Finding
  ? Finding<`${Prefix}${Each['path']}`, Each['object'], Each['key'], Each['isSecret']>
  : never;

/** `ShortestPaths<PathToNode<NodesIn<Team, Rules>, ''>, Rules>['path']` gives `'lead.hash'`. */
type ShortestPaths<
  Level extends PathToNode,
  Rules extends AnyLeakRules,
  Visited = never,
  Depth extends unknown[] = [],
  Found = never,
  Next extends PathToNode = OneFieldFurther<Level, Rules>,
> = Level['prefix'] extends never
  ? Found
  : ShortestPaths<
      OnePathEachIfDeep<PathsToUnvisited<ByShallowness<Next, false>, Visited | Level['node']['identity']>, Depth>,
      Rules,
      Visited | Level['node']['identity'],
      [...Depth, unknown],
      Found | FindingsAt<Level> | EveryPath<ByShallowness<Next, true>, Rules>
    >;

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
  ? PathToNode<Each, AnyOneMember<PrefixesOf<Level, Each['identity'], Each['names']>> & string>
  : never;

/** Comparing the names first is cheaper, and rules out most objects. */
type PrefixesOf<Each extends PathToNode, Identity, Names> = Each extends unknown
  ? Each['node']['names'] extends Names
    ? IsSameType<Each['node']['identity'], Identity> extends true
      ? Each['prefix']
      : never
    : never
  : never;
