/*
 * Refuses an entry of `allow` at which nothing leaks, so that the list cannot outlive its reasons.
 */

import type { KeysAmong, KeyText } from '../core/basics/keys.js';
import type { SimilarWords } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { AllowedBelow, AllowsEverything } from './allow.js';
import type { EndlessKeys, Findings, PathOf } from './findings.js';
import type { AnyNode, HasLeaks, IsUnseen, NodesIn, UndeclaredUnseens } from './graph.js';
import type { AnyLeakRules, RulesFor } from './rules.js';

export type AllowMistakes<Allow, T, Models, Options> = Allow | false extends false
  ? never
  : string extends Allow
    ? `'allow' takes a union of paths, such as 'login.token'`
    : StaleMessage<
        Unneeded<Unneeded<Allow, T, RulesFor<Models, Options>>, T, RulesFor<Models, Options, true>>,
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

/** A pattern is needed if it takes any of the `Needed` paths. */
type NotAmong<Path, Needed> = Path extends Needed
  ? never
  : IsIndexKey<Path> extends true
    ? [Extract<Needed, Path>] extends [never]
      ? Path
      : never
    : Path;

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
    ? Rules['scope']['isFormer'] extends true
      ? never
      : HasLeaks<Nodes> extends true
        ? `${Prefix}${string}`
        : never
    : NeededIn<Nodes, Prefix, Rules, Allow>;
  generic: string;
}

/** For 0.3.0, an empty string could hold a secret. Its walk is not run to the end, since that could be too costly. */
type ReportableKeys<It extends AnyNode, Rules extends AnyLeakRules> = Rules['scope']['isFormer'] extends true
  ?
      | It['secret']
      | It['unseen']
      | BlankKeys<It['object'], KeysAmong<keyof It['object'], Rules['secrets']> & keyof It['object']>
  : It['secret'] | UndeclaredUnseens<It['unseen'], Rules> | EndlessKeys<It, Rules, never>;

type BlankKeys<T, Key extends keyof T> = Key extends unknown ? ('' extends T[Key] ? Key : never) : never;
