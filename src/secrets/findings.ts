/*
 * The paths at which a value leaks.
 *
 * 1. Follow the paths in `allow` field by field, as `allow.ts` says.
 * 2. Look at every object that can be reached. If none has a leaking field, the value is clean. Most checks end here.
 * 3. Otherwise list the paths, as `leak-paths.ts` does.
 * 4. If the walk gave up, report the fields below which it did.
 */

import type { KeyText } from '../core/basics/keys.js';
import type { Stage } from '../core/generic/stage.js';
import type { AllowedBelow, AllowsEverything, NotAllowed } from './allow.js';
import type { AnyNode, HasLeaks, IsEndless, IsUnseen, NodesIn, Reach } from './graph.js';
import type { Finding, FindingFor, FindingsFrom, WhichLeaks } from './leak-paths.js';
import type { AnyLeakRules } from './rules.js';

/** `PathOf<Findings<{ a: User; b: User[] }, Rules, 'a.hash', 'all'>>` gives `'b.hash'`. */
export type Findings<Value, Rules extends AnyLeakRules, Allow, Which extends WhichLeaks> =
  | (IsUnchecked<Value, Rules, Allow> extends true ? Finding<'', Value, never, false> : never)
  | FindingsIn<NodesIn<Value, Rules>, '', Rules, Exclude<Allow, ''>, Which>;

export type PathOf<Each> = Each extends Finding ? Each['path'] : never;

/** Whether the whole value could be anything. The empty path allows that. */
export type IsUnchecked<Value, Rules extends AnyLeakRules, Allow> = '' extends Allow
  ? false
  : Rules['reportsUnseen'] extends true
    ? IsUnseen<Value, Rules>
    : false;

type FindingsIn<
  Nodes extends AnyNode,
  Prefix extends string,
  Rules extends AnyLeakRules,
  Allow,
  Which extends WhichLeaks,
> = FindingsStages<Nodes, Prefix, Rules, Allow, Which>[Stage<Nodes>];

interface FindingsStages<
  in out Nodes extends AnyNode,
  in out Prefix extends string,
  in out Rules extends AnyLeakRules,
  in out Allow,
  in out Which extends WhichLeaks,
> {
  known: AllowsEverything<Allow> extends true
    ? never
    : [Allow, IsEndless<Nodes>] extends [never, false]
      ? HasLeaks<Nodes> extends true
        ? FindingsFrom<Nodes, Prefix, Rules, Which>
        : never
      : FindingsFieldByField<Nodes, Prefix, Rules, Allow, Which>;
  generic: Finding;
}

type FindingsFieldByField<
  Each extends AnyNode,
  Prefix extends string,
  Rules extends AnyLeakRules,
  Allow,
  Which extends WhichLeaks,
> = Each extends unknown ? FindingsAtField<Each, keyof Each['object'], Prefix, Rules, Allow, Which> : never;

type FindingsAtField<
  It extends AnyNode,
  Key extends keyof It['object'],
  Prefix extends string,
  Rules extends AnyLeakRules,
  Allow,
  Which extends WhichLeaks,
> = Key extends unknown
  ?
      | FindingFor<It, Extract<Key, ReportedKeys<It, Rules, Allow>>, Prefix>
      | (Key extends NotAllowed<It['secret'], Allow> | EndlessKeys<It, Rules, Allow>
          ? never
          : FindingsIn<
              NodesIn<It['object'][Key], Rules>,
              `${Prefix}${KeyText<Key>}.`,
              Rules,
              AllowedBelow<Allow, Key>,
              Which
            >)
  : never;

/** The fields of one object that are reported. */
export type ReportedKeys<It extends AnyNode, Rules extends AnyLeakRules, Allow> = NotAllowed<
  It['leaking'] | ReportedEndless<It['object'], EndlessKeys<It, Rules, Allow>, Rules>,
  Allow
>;

/** The fields below which the walk gives up, unless a path in `allow` leads further in. */
export type EndlessKeys<It extends AnyNode, Rules extends AnyLeakRules, Allow> =
  IsEndless<It> extends true ? EndlessAmong<It['object'], keyof It['object'], Rules, Allow> : never;

type EndlessAmong<T, Key extends keyof T, Rules extends AnyLeakRules, Allow> = Key extends unknown
  ? [AllowedBelow<Allow, Key>, IsEndless<NodesIn<T[Key], Rules>>] extends [never, true]
    ? Key
    : never
  : never;

/** Of those, the ones to report. Under `unseen: 'allow'`, that takes a secret in the part that was walked. */
type ReportedEndless<T, Key, Rules extends AnyLeakRules> = Key extends keyof T
  ? [Rules['reportsUnseen'], Reach<NodesIn<T[Key], Rules>>['secret']] extends [false, never]
    ? never
    : Key
  : never;
