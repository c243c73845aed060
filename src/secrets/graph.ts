/*
 * The objects inside a type, as a graph. The cost of a walk is linear in their number, even where there are cycles.
 *
 * 1. Each object is a node. A node works out each answer once, when it is first read.
 * 2. Walk level by level. Most results end within a few levels, so at first the walk remembers nothing.
 * 3. If the type does not end there, start again, and stop at the first level that has no new node.
 * 4. Give up after many levels in a row that bring no new field name.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { MostIdleLevels, MostShallowLevels } from '../core/basics/depth-limits.js';
import type { KeysAmong, Spellings } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { ObjectsToSearch, Unseen } from './contents.js';
import type { ForbiddenFields } from './forbidden-fields.js';
import type { RetypedFields } from './retyped-fields.js';
import type { AnyLeakRules } from './rules.js';

interface GraphNode<in out T, in out Rules extends AnyLeakRules> {
  /** Testing this member for `never` is cheaper than testing a union of nodes. */
  exists: true;
  object: T;
  names: keyof T;
  identity: NodeIdentity<T>;
  /** The contents of all its fields. A field of type `any` or `unknown` hides the others from `T[keyof T]`. */
  contents: [Anything] extends [T[keyof T] | ObjectsToSearch<T[keyof T], Rules['scope']>]
    ? { [Key in keyof T]-?: ObjectsToSearchOrUnseen<T[Key], Rules> }[keyof T]
    : ObjectsToSearch<T[keyof T], Rules['scope']>;
  below: NodesOf<this['contents'], Rules>;
  /** The fields that hold something unseen. */
  unseen: Extract<this['contents'], Unseen> extends never ? never : UnseenKeys<T, Rules>;
  /** The fields that a model forbids. */
  secret: ForbiddenFields<T, KeysAmong<keyof T, Rules['secrets']> & keyof T, Rules>;
  /** The fields that are reported by themselves, whatever lies further in. */
  leaking: this['secret'] | (Rules['reportsUnseen'] extends true ? UndeclaredUnseens<this['unseen'], Rules> : never);
  retyped: RetypedFields<T, KeysAmong<keyof T, Rules['retyped']>, Rules>;
}

export interface AnyNode {
  exists: true;
  object: any;
  names: unknown;
  identity: unknown;
  below: AnyNode;
  unseen: unknown;
  secret: unknown;
  leaking: unknown;
  retyped: unknown;
}

/** Two of these are only the same type if they hold the very same object. */
interface NodeIdentity<in out T> {
  object: T;
}

/**
 * A type that the compiler could not resolve, as from a missing import, turns every conditional type into `any` unless
 * it is tested in brackets. It must be reported like any other `any`.
 */
type ObjectsToSearchOrUnseen<Value, Rules extends AnyLeakRules> = [Anything] extends [
  ObjectsToSearch<Value, Rules['scope']>,
]
  ? Unseen
  : ObjectsToSearch<Value, Rules['scope']>;

export type NodesIn<Value, Rules extends AnyLeakRules> = NodesOf<ObjectsToSearchOrUnseen<Value, Rules>, Rules>;

export type NodesOf<T, Rules extends AnyLeakRules> = T extends Unseen ? never : GraphNode<T, Rules>;

export type IsUnseen<Value, Rules extends AnyLeakRules> =
  Extract<ObjectsToSearchOrUnseen<Value, Rules>, Unseen> extends never ? false : true;

type UnseenKeys<T, Rules extends AnyLeakRules> = {
  [Key in keyof T]-?: IsUnseen<T[Key], Rules> extends true ? Key : never;
}[keyof T];

/** An unseen field passes if a listed model declares one of its name so, at any depth of the model's type. */
export type UndeclaredUnseens<Key, Rules extends AnyLeakRules> = Key extends unknown
  ? Exclude<Key, Spellings<Reach<NodesIn<Rules['declared'], Rules>>['unseen']>>
  : never;

/**
 * What a walk found. The `height` is the number of levels in a shallow type, and otherwise `'deep'`. It is `'endless'`
 * if the walk gave up, as it does on a generic type that wraps its own argument at each level.
 */
interface ReachedNodes<in out Nodes extends AnyNode, in out Height> {
  height: Height;
  nodes: Nodes;
  secret: Nodes['secret'];
  leaking: Nodes['leaking'];
  unseen: Nodes['unseen'];
  retyped: Nodes['retyped'];
}

interface AnyReached extends Record<keyof ReachedNodes<never, never>, unknown> {
  nodes: AnyNode;
}

/**
 * Walks to all the nodes that can be reached from these.
 * `Reach<NodesIn<{ post: { by: User } }, Rules>>['height']` gives `3`.
 */
export type Reach<Nodes extends AnyNode> = ReachStages<Nodes>[Stage<Nodes['exists']>];

/** Most results end within a few levels. Not asking which nodes were visited before halves their cost. */
type ReachShallow<
  Top extends AnyNode,
  Level extends AnyNode,
  All extends AnyNode = never,
  Depth extends unknown[] = [],
> = Level['exists'] extends never
  ? ReachedNodes<All, Depth['length']>
  : Depth['length'] extends MostShallowLevels
    ? ReachDeep<Top>
    : ReachShallow<Top, Level['below'], All | Level, [...Depth, unknown]>;

interface ReachStages<in out Top extends AnyNode> {
  known: ReachShallow<Top, Top>;
  generic: AnyReached;
}

/** Asking of a whole level whether it is new costs as much as asking of one node, so no level is filtered. */
type ReachDeep<Level extends AnyNode, Before extends AnyNode = never, Idle extends unknown[] = []> =
  IsSameType<Before['identity'] | never, Before['identity'] | Level['identity']> extends true
    ? ReachedNodes<Before, 'deep'>
    : Idle['length'] extends MostIdleLevels
      ? ReachedNodes<Before, 'endless'>
      : ReachDeep<Level['below'], Before | Level, Level['names'] extends Before['names'] ? [...Idle, unknown] : []>;

/** The nodes whose identities are not among those `Visited`. */
export type Unvisited<Each extends AnyNode, Visited> = Each extends unknown
  ? IsSameType<Visited, Visited | Each['identity']> extends true
    ? never
    : Each
  : never;

/** Whether every path from these nodes ends. It says no past as many levels as the walk has patience for. */
export type IsFinite<Level extends AnyNode, Depth extends unknown[] = []> = Level['exists'] extends never
  ? true
  : Depth['length'] extends MostIdleLevels
    ? false
    : IsFinite<Level['below'], [...Depth, unknown]>;

/** Whether every path from a node ends within four levels. Unlike `IsFinite`, it costs the same on a cycle. */
export type IsShallow<It extends AnyNode> = It['below']['below']['below']['below']['exists'] extends never
  ? true
  : false;

/** The identities of the nodes that are in a cycle or below one. Each round drops the nodes that nothing leads to. */
export type InOrBelowCycles<Top extends AnyNode> = WithoutSources<Reach<Top>['nodes']>;

type WithoutSources<Nodes extends AnyNode> =
  IsSameType<Nodes['identity'] | never, Nodes['below']['identity'] | never> extends true
    ? Nodes['identity']
    : WithoutSources<Nodes['below']>;

export type IsEndless<Nodes extends AnyNode> = Reach<Nodes>['height'] extends 'endless' ? true : false;

/** Whether anything that can be reached from these nodes leaks, if nothing is allowed. */
export type HasLeaks<Nodes extends AnyNode> = Nodes['leaking'] extends never ? LeaksAmong<Reach<Nodes>> : true;

type LeaksAmong<Found extends AnyReached> = Found['leaking'] | (Found['height'] & 'endless') extends never
  ? false
  : true;
