/*
 * The paths at which a value leaks.
 *
 * 1. Follow the paths in `allow` field by field. Below them, nothing is allowed any more.
 * 2. Look at every object that can be reached. If none has a leaking field, the value is clean. Most checks end here.
 * 3. Otherwise list the paths, as `trails.ts` does.
 * 4. If the walk gave up, report the fields below which it did.
 */

import type { Stage } from '../internal/stage.js';
import type { AnyNode, HasLeaks, IsEndless, IsUnseen, NodesIn } from './graph.js';
import type { AnyRules } from './rules.js';
import type { Finding, FindingsFrom, Segment, Wanted } from './trails.js';

export type Findings<Value, Rules extends AnyRules, Allow, Which extends Wanted> =
  | (IsUnchecked<Value, Rules, Allow> extends true ? Finding<'', never, never> : never)
  | FindingsIn<NodesIn<Value, Rules>, '', Rules, Exclude<Allow, ''>, Which>;

export type PathOf<Each> = Each extends Finding ? Each['path'] : never;

/** Whether the whole value could be anything. The empty path allows that. */
export type IsUnchecked<Value, Rules extends AnyRules, Allow> = '' extends Allow ? false : IsUnseen<Value, Rules>;

type FindingsIn<
  Nodes extends AnyNode,
  Prefix extends string,
  Rules extends AnyRules,
  Allow,
  Which extends Wanted,
> = Searches<Nodes, Prefix, Rules, Allow, Which>[Stage<Nodes>];

interface Searches<
  in out Nodes extends AnyNode,
  in out Prefix extends string,
  in out Rules extends AnyRules,
  in out Allow,
  in out Which extends Wanted,
> {
  known: [Allow, IsEndless<Nodes>] extends [never, false]
    ? HasLeaks<Nodes> extends true
      ? FindingsFrom<Nodes, Prefix, Rules, Which>
      : never
    : FieldByField<Nodes, Prefix, Rules, Allow, Which>;
  generic: Finding;
}

type FieldByField<
  Each extends AnyNode,
  Prefix extends string,
  Rules extends AnyRules,
  Allow,
  Which extends Wanted,
> = Each extends unknown ? AtField<Each, keyof Each['object'], Prefix, Rules, Allow, Which> : never;

type AtField<
  It extends AnyNode,
  Key extends keyof It['object'],
  Prefix extends string,
  Rules extends AnyRules,
  Allow,
  Which extends Wanted,
> =
  Key extends ReportedKeys<It, Rules, Allow>
    ? Finding<`${Prefix}${Segment<Key>}`, It['object'], Key>
    : Key extends EndlessKeys<It, Rules, Allow>
      ? never
      : FindingsIn<
          NodesIn<It['object'][Key], Rules>,
          `${Prefix}${Segment<Key>}.`,
          Rules,
          AllowedBelow<Allow, Key>,
          Which
        >;

/** The fields of one object that are reported whole. */
export type ReportedKeys<It extends AnyNode, Rules extends AnyRules, Allow> = NotAllowed<
  It['leaking'] | EndlessKeys<It, Rules, Allow>,
  Allow
>;

type NotAllowed<Key, Allow> = Key extends unknown ? (Segment<Key> extends Allow ? never : Key) : never;

/** The fields below which the walk gives up, unless a path in `allow` leads further in. */
export type EndlessKeys<It extends AnyNode, Rules extends AnyRules, Allow> =
  IsEndless<It> extends true ? EndlessAmong<It['object'], keyof It['object'], Rules, Allow> : never;

type EndlessAmong<T, Key extends keyof T, Rules extends AnyRules, Allow> = Key extends unknown
  ? [AllowedBelow<Allow, Key>, IsEndless<NodesIn<T[Key], Rules>>] extends [never, true]
    ? Key
    : never
  : never;

/** What is left of each path that goes on below `Key`. */
export type AllowedBelow<Allow, Key> = Allow extends `${Segment<Key>}.${infer Rest}` ? Rest : never;
