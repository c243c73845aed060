import type { OneLess } from '../core/basics/depth-limits.js';
import type { Refuse } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsEnteredAtTop } from '../core/kinds/kind-to-walk.js';
import type { ObjectsBelow, ObjectsInFields, ObjectsInside } from '../core/walk/objects-inside.js';
import type { ChangedFunction, FunctionOrObject } from './derive-signatures.js';

/**
 * The constraint that refuses a change if it leaves a function with parameters that cannot be written. It looks five
 * levels down. Further in, the method's own type becomes the sentence.
 */
export type WithWritableParameters<T, Change> = Refuse<
  [T] extends [infer Given] ? UnwritableStages<Given, Change>[Stage<Given>] : never,
  FunctionOrObject
>;

interface UnwritableStages<in out T, in out Change> {
  known: UnwritableAmong<ObjectsInside<T>, Change>;
  generic: never;
}

type UnwritableAmong<Level, Change, Left extends number = 5> = [Level] extends [never]
  ? never
  : Left extends 0
    ? never
    : UnwritableIn<Level, Change> | UnwritableAmong<ObjectsInMethodHolders<Level, Left>, Change, OneLess[Left]>;

type UnwritableIn<T, Change> = T extends Function ? Extract<ChangedFunction<T, Change>, string> : never;

type ObjectsInMethodHolders<T, Left> = T extends Function
  ? never
  : [Left, IsEnteredAtTop<T, never, 'instance'>] extends [5, true]
    ? ObjectsInFields<T>
    : ObjectsBelow<T, never>;
