/*
 * All the objects that can be reached from a value. The walk goes level by level and visits each object once, so its
 * cost is linear even where entities link to each other in cycles.
 */

import type { IsSelf } from '../internal/compare.js';
import type { Anything } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type { Contents, Scope, Unseen } from './contents.js';

/** The contents of the fields of each object. A field of type `any` or `unknown` hides the others from `T[keyof T]`. */
export type Below<T, Within extends Scope> = T extends Unseen
  ? never
  : Anything extends T[keyof T]
    ? { [Key in keyof T]-?: Contents<T[Key], Within> }[keyof T]
    : Contents<T[keyof T], Within>;

/** What a walk found. It is `endless` if it gave up, on a generic type that wraps its own argument at each level. */
export interface Reached<out Objects = unknown, out Endless = boolean> {
  objects: Objects;
  endless: Endless;
}

export type Reach<Objects, Within extends Scope> = Walks<Objects, Within>[Stage<Objects>] & Reached;

interface Walks<in out Objects, in out Within extends Scope> {
  known: Visit<Unvisited<Objects, never>, Within>;
  generic: Reached;
}

/** The walk gives up after this many levels in a row that bring no new field name. */
export type Patience = 64;

type Visit<
  Level extends Visited,
  Within extends Scope,
  Before extends Visited = never,
  Names = never,
  Idle extends unknown[] = [],
> = Level | false extends false
  ? Reached<Before['object'], false>
  : Idle['length'] extends Patience
    ? Reached<Before['object'], true>
    : Visit<
        Unvisited<Below<Level['object'], Within>, Before | Level>,
        Within,
        Before | Level,
        Names | Level['names'],
        Level['names'] | false extends Names | false ? [...Idle, unknown] : []
      >;

/** An object in a box. Two boxes are only the same type if they hold the very same object. */
export interface Visited<in out T = any> {
  object: T;
  names: keyof T;
}

/** Boxes the objects that are not among those visited `Before`. */
export type Unvisited<T, Before> = T extends Unseen
  ? never
  : IsSelf<Before | never, Before | Visited<T>> extends true
    ? never
    : Visited<T>;

/** Whether every path from these objects ends. It says no past as many levels as the walk has patience for. */
export type IsFinite<Objects, Within extends Scope, Depth extends unknown[] = []> = Objects | false extends false
  ? true
  : Depth['length'] extends Patience
    ? false
    : IsFinite<Below<Objects, Within>, Within, [...Depth, unknown]>;
