/*
 * Refuses a change that leaves a method with parameters that cannot be written, and names that method.
 *
 * 1. Go through the objects level by level, four levels down. Further in, the method's own type becomes the sentence.
 * 2. Look closely only at a function that may have a rest parameter, so that each other method costs little.
 */

import type { MostLevelsOfMethods, OneLess } from '../core/basics/depth-limits.js';
import type { Anything } from '../core/basics/primitive.js';
import type { Quoted, Refuse } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { KindUnder, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { ObjectsInFields, ObjectsInside } from '../core/walk/objects-inside.js';
import type { IsUnion } from '../everyday/type-tests.js';
import type { AnyFunction, CallSignatures } from './call-signatures.js';
import type { Markers, Refusals, SignatureWalk } from './changed-function.js';
import type { FunctionOrObject, IsService } from './derive-signatures.js';
import type { List } from './overload-slots.js';

export type WithWritableParameters<T, Change, Options> = Refuse<
  [T] extends [infer Given] ? UnwritableStages<Given, Change, Options>[Stage<Given, MayRefuse<Change>>] : never,
  FunctionOrObject
>;

interface UnwritableStages<in out T, in out Change, in out Options> {
  known: MayRefuse<Change> extends false
    ? never
    : UnwritableAmong<FoundAtTop<ObjectsInside<T>, Change, Options>, Change, Options>;
  generic: never;
}

/** Required parameters fit before or after any others. */
type MayRefuse<Change> = Change extends ['extend', infer Before extends List, infer After extends List]
  ? number extends Before['length'] | After['length']
    ? true
    : IsUnion<After['length']>
  : true;

/** A level holds the sentences that were found, and the objects to go on with. */
type UnwritableAmong<Level, Change, Options, Left extends number = MostLevelsOfMethods> = [Level] extends [string]
  ? Level
  : Left extends 1
    ? Extract<Level, string>
    : UnwritableAmong<NextLevelOfMethods<Level, Change, Options>, Change, Options, OneLess[Left]>;

type FoundAtTop<T, Change, Options> =
  T extends ListedLeaf<Options>
    ? never
    : T extends Function
      ? RefusalFor<T, Change>
      : IsService<T> extends true
        ? FoundInFields<T, Change, Options>
        : never;

type NextLevelOfMethods<T, Change, Options> = T extends string
  ? T
  : KindUnder<T, Options> extends 'data'
    ? FoundInFields<T, Change, Options>
    : never;

type FoundInFields<T, Change, Options> = ObjectsInFields<
  T,
  { [Key in keyof T]-?: FoundInField<T[Key], Key, Change, Options> }
>;

type FoundInField<Value, Key, Change, Options> = [Anything] extends [Value]
  ? never
  : Value extends Function
    ? RefusalFor<Value, Change> extends infer Sentence extends string
      ? Value extends ListedLeaf<Options>
        ? never
        : `Method ${Quoted<Key>}: ${Sentence}`
      : never
    : FoundInContainers<ObjectsInside<Value>, Key, Change, Options>;

type FoundInContainers<T, Key, Change, Options> = T extends Function ? FoundInField<T, Key, Change, Options> : T;

/** One signature with no rest parameter can take any change but a rest parameter in front of it. */
type RefusalFor<F, Change> = Markers & F extends
  | AnyFunction
  | { (this: infer Marker extends string): unknown; (...parameters: infer Given): unknown }
  ? `${Marker}` | (number extends Given['length'] | LengthBefore<Change> ? 'rest' : never) extends '~second'
    ? never
    : RefusalAmongOverloads<F, Change>
  : never;

type LengthBefore<Change> = Change extends ['extend', infer Before extends List, List] ? Before['length'] : never;

type RefusalAmongOverloads<F, Change> =
  CallSignatures<F> extends (infer Each)[] ? Refusals<Each, SignatureWalk<Change>> : never;
