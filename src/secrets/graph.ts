/*
 * The objects inside a type, as a graph. Each object is a node that works out its answers once, when they are first
 * read. The walk goes level by level and visits each node once, so its cost is linear even where there are cycles.
 */

import type { IsSelf } from '../internal/compare.js';
import type { Anything } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type { Contents, Unseen } from './contents.js';
import type { ForbiddenFields } from './forbidden-fields.js';
import type { RetypedFields } from './retyped-fields.js';
import type { AnyRules } from './rules.js';

interface Node<in out T, in out Rules extends AnyRules> {
  /** Tells a union of nodes from `never` for less than a test of the nodes themselves. */
  exists: true;
  object: T;
  names: keyof T;
  identity: Identity<T>;
  /** The contents of all its fields. A field of type `any` or `unknown` hides the others from `T[keyof T]`. */
  contents: [Anything] extends [T[keyof T] | Contents<T[keyof T], Rules['scope']>]
    ? { [Key in keyof T]-?: ContentsOf<T[Key], Rules> }[keyof T]
    : Contents<T[keyof T], Rules['scope']>;
  below: NodesOf<this['contents'], Rules>;
  /** The fields that hold something unseen. */
  unseen: Extract<this['contents'], Unseen> extends never ? never : UnseenKeys<T, Rules>;
  /** The fields that leak by themselves, whatever lies further in. */
  leaking: ForbiddenFields<T, keyof T & Rules['secrets'], Rules> | Undeclared<this['unseen'], Rules>;
  retyped: RetypedFields<T, keyof T & Rules['retyped'], Rules>;
}

export interface AnyNode {
  exists: true;
  object: any;
  names: unknown;
  identity: unknown;
  below: AnyNode;
  unseen: unknown;
  leaking: unknown;
  retyped: unknown;
}

/** Two of these are only the same type if they hold the very same object. */
interface Identity<in out T> {
  object: T;
}

/**
 * A type that the compiler could not resolve, as from a missing import, turns every conditional type into `any` unless
 * it is tested in brackets. It must be reported like any other `any`.
 */
type ContentsOf<Value, Rules extends AnyRules> = [Anything] extends [Contents<Value, Rules['scope']>]
  ? Unseen
  : Contents<Value, Rules['scope']>;

export type NodesIn<Value, Rules extends AnyRules> = NodesOf<ContentsOf<Value, Rules>, Rules>;

export type NodesOf<T, Rules extends AnyRules> = T extends Unseen ? never : Node<T, Rules>;

export type IsUnseen<Value, Rules extends AnyRules> =
  Extract<ContentsOf<Value, Rules>, Unseen> extends never ? false : true;

type UnseenKeys<T, Rules extends AnyRules> = {
  [Key in keyof T]-?: IsUnseen<T[Key], Rules> extends true ? Key : never;
}[keyof T];

/** An unseen field passes if a listed model declares one of its name so, at any depth of the model's type. */
type Undeclared<Key, Rules extends AnyRules> = Key extends unknown
  ? Exclude<Key, Reach<NodesIn<Rules['declared'], Rules>>['unseen']>
  : never;

/**
 * What a walk found. The `height` is the number of levels in a shallow type, and otherwise `'deep'`. It is `'endless'`
 * if the walk gave up, as it does on a generic type that wraps its own argument at each level.
 */
interface Reached<in out Nodes extends AnyNode, in out Height> {
  height: Height;
  leaking: Nodes['leaking'];
  unseen: Nodes['unseen'];
  retyped: Nodes['retyped'];
}

type AnyReached = Record<keyof Reached<never, never>, unknown>;

/** Walks to all the nodes that can be reached from these. */
export type Reach<Nodes extends AnyNode> = Walks<Nodes>[Stage<Nodes['exists']>];

/** Most results end within a few levels. Not asking which nodes were visited before halves their cost. */
type Shallow<
  Top extends AnyNode,
  Level extends AnyNode,
  All extends AnyNode = never,
  Depth extends unknown[] = [],
> = Level['exists'] extends never
  ? Reached<All, Depth['length']>
  : Depth['length'] extends 8
    ? Visit<Top>
    : Shallow<Top, Level['below'], All | Level, [...Depth, unknown]>;

interface Walks<in out Top extends AnyNode> {
  known: Shallow<Top, Top>;
  generic: AnyReached;
}

/** The walk gives up after this many levels in a row that bring no new field name. */
type Patience = 64;

type Visit<
  Level extends AnyNode,
  Before extends AnyNode = never,
  Idle extends unknown[] = [],
> = Level['exists'] extends never
  ? Reached<Before, 'deep'>
  : Idle['length'] extends Patience
    ? Reached<Before, 'endless'>
    : Visit<
        Unvisited<Level['below'], Before['identity'] | Level['identity']>,
        Before | Level,
        Level['names'] extends Before['names'] ? [...Idle, unknown] : []
      >;

/** The nodes whose identities are not among those `Visited`. */
export type Unvisited<Each extends AnyNode, Visited> = Each extends unknown
  ? IsSelf<Visited, Visited | Each['identity']> extends true
    ? never
    : Each
  : never;

/** Whether every path from these nodes ends. It says no past as many levels as the walk has patience for. */
export type IsFinite<Level extends AnyNode, Depth extends unknown[] = []> = Level['exists'] extends never
  ? true
  : Depth['length'] extends Patience
    ? false
    : IsFinite<Level['below'], [...Depth, unknown]>;

export type IsEndless<Nodes extends AnyNode> = Reach<Nodes>['height'] extends 'endless' ? true : false;

/** Whether anything that can be reached from these nodes leaks, if nothing is allowed. */
export type HasLeaks<Nodes extends AnyNode> = Nodes['leaking'] extends never ? LeaksAmong<Reach<Nodes>> : true;

type LeaksAmong<Found extends AnyReached> = Found['leaking'] | (Found['height'] & 'endless') extends never
  ? false
  : true;
