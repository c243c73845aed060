/*
 * Refuses an entry of `allow` at which nothing leaks, so that the list cannot outlive its reasons.
 */

import type { KeyText } from '../core/basics/keys.js';
import type { SimilarWords } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { AllowedBelow, AllowsEverything, NotAmong } from './allow.js';
import type { EndlessKeys, Findings, PathOf } from './findings.js';
import type { NeverNeeded } from './former-allow.js';
import type { AnyNode, HasLeaks, IsUnseen, NodesIn, UndeclaredUnseens } from './graph.js';
import type { AnyLeakRules, RulesFor } from './rules.js';

export type AllowMistakes<Allow, T, Models, Options> = Allow | false extends false
  ? never
  : string extends Allow
    ? `'allow' takes a union of paths, such as 'login.token'`
    : StaleMessage<
        NeverNeeded<Unneeded<Allow, T, RulesFor<Models, Options>>, T, RulesFor<Models, Options>>,
        T,
        RulesFor<Models, Options>
      >;

type StaleMessage<Path, T, Rules extends AnyLeakRules> = Path extends string
  ? IsIndexKey<Path> extends true
    ? `Nothing leaks below '${Path extends `${infer Start}.${string}` ? Start : 'this pattern'}'. Remove it from 'allow'`
    : `Nothing leaks at '${Path}'. ${AllowAdvice<SimilarWords<Path, PathOf<Findings<T, Rules, never, 'all'>>>>}`
  : never;

type AllowAdvice<Meant> = [Meant] extends [never] ? `Remove it from 'allow'` : `Did you mean '${Meant & string}'?`;

type Unneeded<Allow, T, Rules extends AnyLeakRules> = Allow | false extends false
  ? never
  : NotAmong<Allow, (IsUnseen<T, Rules> extends true ? '' : never) | NeededIn<NodesIn<T, Rules>, '', Rules, Allow>>;

/** The paths along `Allow` at which something could be reported, whatever the option `unseen` says. */
type NeededIn<Each extends AnyNode, Prefix extends string, Rules extends AnyLeakRules, Allow> = Each extends unknown
  ?
      | `${Prefix}${KeyText<ReportableKeys<Each, Rules>>}`
      | NeededBelow<Each['object'], keyof Each['object'], Prefix, Rules, Allow>
  : never;

type NeededBelow<T, Key extends keyof T, Prefix extends string, Rules extends AnyLeakRules, Allow> = Key extends unknown
  ? AllowedBelow<Allow, Key> extends never
    ? never
    : NeededInStages<NodesIn<T[Key], Rules>, `${Prefix}${KeyText<Key>}.`, Rules, AllowedBelow<Allow, Key>>[Stage<Key>]
  : never;

interface NeededInStages<
  in out Nodes extends AnyNode,
  in out Prefix extends string,
  in out Rules extends AnyLeakRules,
  in out Allow,
> {
  known: AllowsEverything<Allow> extends true
    ? HasLeaks<Nodes> extends true
      ? `${Prefix}${string}`
      : never
    : NeededIn<Nodes, Prefix, Rules, Allow>;
  generic: string;
}

type ReportableKeys<It extends AnyNode, Rules extends AnyLeakRules> =
  It['secret'] | UndeclaredUnseens<It['unseen'], Rules> | EndlessKeys<It, Rules, never>;
