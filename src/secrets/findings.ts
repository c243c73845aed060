/*
 * The paths at which a value leaks.
 *
 * 1. Follow the paths in `allow` field by field. Below them, nothing is allowed any more.
 * 2. Look at every object that can be reached. If none has a leaking field, the value is clean. Most checks end here.
 * 3. Otherwise walk again level by level, this time with the path to each object.
 * 4. Without cycles, follow every path that leads to a leak. With cycles, visit each object only at its first level.
 */

import type { IsSelf } from '../internal/compare.js';
import type { Stage } from '../internal/stage.js';
import type { Contents, Unseen } from './contents.js';
import type { LeakingKeys } from './leaking-keys.js';
import type { IsFinite, Reach, Unvisited, Visited } from './reach.js';
import type { AnyRules } from './rules.js';

/** One leak: its `path`, and the `key` of the field in its `object`. The path is `''` if the whole value is unseen. */
export interface Finding<out Path = string, out T = unknown, out Key = unknown> {
  path: Path;
  object: T;
  key: Key;
}

/** Whether to list `'all'` the leaks, or only the `'nearest'` ones, which is enough for an error. */
type Wanted = 'all' | 'nearest';

export type Findings<Value, Rules extends AnyRules, Allow, Which extends Wanted> =
  | (IsUnseen<Value, Rules, Allow> extends true ? Finding<'', never, never> : never)
  | FindingsIn<ObjectsIn<Value, Rules>, '', Rules, Exclude<Allow, ''>, Which>;

export type PathOf<Each> = Each extends Finding ? Each['path'] : never;

/** Whether the whole value could be anything. The empty path allows that. */
export type IsUnseen<Value, Rules extends AnyRules, Allow> =
  Extract<Contents<Value, Rules['scope']>, Unseen> extends never ? false : '' extends Allow ? false : true;

export type ObjectsIn<Value, Rules extends AnyRules> = Exclude<Contents<Value, Rules['scope']>, Unseen>;

/** Whether anything that can be reached from these objects leaks, if nothing is allowed. */
export type HasLeaks<Objects, Rules extends AnyRules> = [
  LeakingKeys<Reach<Objects, Rules['scope']>['objects'], Rules>,
  Reach<Objects, Rules['scope']>['endless'],
] extends [never, false]
  ? false
  : true;

type FindingsIn<Objects, Prefix extends string, Rules extends AnyRules, Allow, Which extends Wanted> = Searches<
  Objects, Prefix, Rules, Allow, Which>[Stage<Objects>];

interface Searches<in out Objects, in out Prefix extends string, in out Rules extends AnyRules, in out Allow, in out Which extends Wanted> {
  known: [Allow, Reach<Objects, Rules['scope']>['endless']] extends [never, false]
  ? HasLeaks<Objects, Rules> extends true
    ? Listed<Start<Objects, Prefix>, Rules, Which extends 'all' ? Breadth<Objects, Rules> : 'nearest'>
    : never
  : FieldByField<Objects, Prefix, Rules, Allow, Which>;
  generic: Finding;
}

type FieldByField<T, Prefix extends string, Rules extends AnyRules, Allow, Which extends Wanted> = T extends unknown
  ? AtField<T, keyof T, Prefix, Rules, Allow, Which>
  : never;

type AtField<
  T,
  Key extends keyof T,
  Prefix extends string,
  Rules extends AnyRules,
  Allow,
  Which extends Wanted,
> = Key extends ReportedKeys<T, Rules, Allow>
  ? Finding<`${Prefix}${Segment<Key>}`, T, Key>
  : Key extends EndlessKeys<T, Rules, Allow>
    ? never
    : FindingsIn<ObjectsIn<T[Key], Rules>, `${Prefix}${Segment<Key>}.`, Rules, AllowedBelow<Allow, Key>, Which>;

/** The fields of one object that are reported whole. */
export type ReportedKeys<T, Rules extends AnyRules, Allow> = NotAllowed<
  LeakingKeys<T, Rules> | EndlessKeys<T, Rules, Allow>,
  Allow
>;

type NotAllowed<Key, Allow> = Key extends unknown ? (Segment<Key> extends Allow ? never : Key) : never;

/** The fields below which the walk gives up, unless a path in `allow` leads further in. */
export type EndlessKeys<T, Rules extends AnyRules, Allow> = Reach<T, Rules['scope']>['endless'] extends true
  ? {
      [Key in keyof T]-?: [AllowedBelow<Allow, Key>, Reach<ObjectsIn<T[Key], Rules>, Rules['scope']>['endless']] extends [
        never,
        true,
      ]
        ? Key
        : never;
    }[keyof T]
  : never;

/** What is left of each path that goes on below `Key`. */
export type AllowedBelow<Allow, Key> = Allow extends `${Segment<Key>}.${infer Rest}` ? Rest : never;

export type Segment<Key> = `${Key & (string | number)}`;

/** An object, and the path to it with a dot at its end. */
interface Trail<out T = any, out Prefix extends string = string> {
  object: T;
  prefix: Prefix;
}

type Start<T, Prefix extends string> = T extends unknown ? Trail<T, Prefix> : never;

type Breadth<Objects, Rules extends AnyRules> = IsFinite<Objects, Rules['scope']> extends true ? 'every' : 'shortest';

type Listed<
  Level extends Trail,
  Rules extends AnyRules,
  Paths extends 'every' | 'shortest' | 'nearest',
  Before extends Visited = never,
  Depth extends unknown[] = [],
  Found = never,
> = Level | false extends false
  ? Found
  : [Paths, [FoundAt<Level, Rules>] extends [never] ? false : true] extends ['nearest', true]
    ? FoundAt<Level, Rules>
    : Listed<
        Paths extends 'every'
          ? Leaking<Onward<Level, Rules>, Rules>
          : Thinned<Fresh<Onward<Level, Rules>, Before | Unvisited<Level['object'], never>>, Depth>,
        Rules,
        Paths,
        Before | Unvisited<Level['object'], never>,
        [...Depth, unknown],
        Found | FoundAt<Level, Rules>
      >;

type FoundAt<Each extends Trail, Rules extends AnyRules> = Each extends unknown
  ? FindingFor<Each['object'], LeakingKeys<Each['object'], Rules>, Each['prefix']>
  : never;

type FindingFor<T, Key, Prefix extends string> = Key extends unknown ? Finding<`${Prefix}${Segment<Key>}`, T, Key> : never;

/** The trails one field further in. A field that leaks is reported whole, and not entered. */
type Onward<Each extends Trail, Rules extends AnyRules> = Each extends unknown
  ? Extended<Each['prefix'], Steps<Each['object'], Exclude<keyof Each['object'], LeakingKeys<Each['object'], Rules>>, Rules>>
  : never;

type Steps<T, Key extends keyof T, Rules extends AnyRules> = Key extends unknown
  ? ObjectsIn<T[Key], Rules> extends never
    ? never
    : Start<ObjectsIn<T[Key], Rules>, `${Segment<Key>}.`>
  : never;

type Extended<Prefix extends string, Step extends Trail> = Step extends unknown
  ? Trail<Step['object'], `${Prefix}${Step['prefix']}`>
  : never;

type Leaking<Each extends Trail, Rules extends AnyRules> = Each extends unknown
  ? HasLeaks<Each['object'], Rules> extends true
    ? Each
    : never
  : never;

type Fresh<Each extends Trail, Before> = Each extends unknown
  ? Unvisited<Each['object'], Before> extends never
    ? never
    : Each
  : never;

/** The number of shortest paths to an object can double at each level. Past four levels, one is kept for each object. */
type Thinned<Level extends Trail, Depth extends unknown[]> = '3' extends keyof Depth
  ? OneTrailTo<Level['object'], Level>
  : Level;

type OneTrailTo<T, Level extends Trail> = T extends unknown ? Trail<T, OneOf<PrefixesOf<Level, T>>> : never;

type PrefixesOf<Each extends Trail, T> = Each extends unknown
  ? IsSelf<Each['object'], T> extends true
    ? Each['prefix']
    : never
  : never;

/** Any one member of a union: the members become overloads, of which inference reads the last. */
type OneOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends () => infer Last
    ? Last & string
    : never
  : never;
