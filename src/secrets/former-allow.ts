/*
 * An entry of `allow` that 0.3.0 demanded is no error, although nothing leaks there now. This file reads a type as that
 * release did, along such entries only. It is frozen: a form that it does not list is read as an ordinary object.
 */

import type { IsAmong } from '../core/basics/compare.js';
import type { MostWrappers } from '../core/basics/depth-limits.js';
import type { KeysAmong, KeyText } from '../core/basics/keys.js';
import type { Anything, UnlessAnything } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { Direction } from '../views/models/retyping.js';
import type { AllowedBelow, AllowsEverything, NotAmong } from './allow.js';
import type { SearchScope, Unseen } from './contents.js';
import type { FormForSecrets, HasToJson } from './forms.js';
import type { NodesOf } from './graph.js';
import type { FetchResponse, LikeHonoRoute } from './packages.js';
import type { PartsByForm } from './parts.js';
import type { AnyLeakRules } from './rules.js';
import type { ResultsOfEach, SignaturesOf } from './signatures.js';

/** The entries of `Allow` at which 0.3.0 reported nothing either. */
export type NeverNeeded<Allow, T, Rules extends AnyLeakRules> = Allow | false extends false
  ? never
  : NotAmong<
      Allow,
      | FormerlyNeeded<FormerContents<T, Rules['scope']>, '', Rules, Allow>
      | (Unseen extends FormerContents<T, Rules['scope']> ? '' : never)
    >;

/** The walk is not run to the end of a pattern, since that could be too costly. */
type FormerlyNeeded<Each, Prefix extends string, Rules extends AnyLeakRules, Allow> =
  AllowsEverything<Allow> extends true
    ? never
    : Each extends Unseen
      ? never
      : FormerlyNeededAt<Each, keyof Each, Prefix, Rules, Allow>;

type FormerlyNeededAt<
  T,
  Key extends keyof T,
  Prefix extends string,
  Rules extends AnyLeakRules,
  Allow,
> = Key extends unknown
  ? FormerStages<T, Key, `${Prefix}${KeyText<Key>}`, Rules, AllowedBelow<Allow, Key>>[Stage<Key>]
  : never;

interface FormerStages<
  in out T,
  in out Key extends keyof T,
  in out Path extends string,
  in out Rules extends AnyLeakRules,
  in out Below,
> {
  known:
    | (true extends WasSecret<T, Key, Rules> | WasUnseen<FormerContents<T[Key], Rules['scope']>> ? Path : never)
    | ([Below] extends [never]
        ? never
        : FormerlyNeeded<FormerContents<T[Key], Rules['scope']>, `${Path}.`, Rules, Below>);
  generic: string;
}

/** An empty string could hold a secret then. */
type WasSecret<T, Key extends keyof T, Rules extends AnyLeakRules> = Key extends NodesOf<T, Rules>['secret']
  ? true
  : [KeysAmong<Key, Rules['secrets']>] extends [never]
    ? false
    : '' extends T[Key]
      ? true
      : false;

type WasUnseen<Contents> = Contents extends Unseen ? true : never;

/** As `ObjectsToSearch`, with the former parts. */
type FormerContents<Value, Within extends SearchScope> = [Anything] extends [Value]
  ? Unseen
  : OpenFormerly<Value, Within>;

type OpenFormerly<
  Level,
  Within extends SearchScope,
  Before = never,
  Depth extends unknown[] = [],
  Parts extends AnyParts = FormerParts<Level, Within>,
> =
  IsAmong<Level, Before> extends true
    ? FieldsOrUnseen<FormerParts<Before, Within>>
    : Depth['length'] extends MostWrappers
      ? FieldsOrUnseen<FormerParts<Before, Within>> | Unseen
      : OpenFormerly<HeldBy<Parts>, Within, Before | Level, [...Depth, unknown]>;

interface AnyParts {
  fields: unknown;
  holds: unknown;
}

type HeldBy<Parts extends AnyParts> = Parts extends unknown ? UnlessAnything<Parts['holds']> : never;

type FieldsOrUnseen<Parts extends AnyParts> = Parts extends unknown
  ? Parts['fields'] | ([Anything] extends [Parts['holds']] ? Unseen : never)
  : never;

type FormerParts<T, Within extends SearchScope> = T extends Within['whole']
  ? never
  : FormerPartsStages<T, Within['side']>[Stage<T>];

interface FormerPartsStages<in out T, in out Side extends Direction> {
  known: FormerForm<T> extends 'function'
    ? { fields: PartsByForm<T, Side>['function']['fields']; holds: ResultsOfEach<SignaturesOf<T>> }
    : PartsByForm<T, Side>[FormerForm<T>];
  generic: AnyParts;
}

type FormerForm<T, Form = FormForSecrets<T>> = T extends LikeHonoRoute
  ? 'route'
  : Form extends FormsOfThatRelease
    ? Form
    : T extends FetchResponse
      ? 'unseen'
      : HasToJson<T> extends true
        ? 'serialised'
        : 'object';

type FormsOfThatRelease =
  | 'container'
  | 'error'
  | 'function'
  | 'iterable'
  | 'leaf'
  | 'object'
  | 'platform'
  | 'reference'
  | 'serialised'
  | 'thenable'
  | 'unseen';
