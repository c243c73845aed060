import type { NumberSpellings } from '../core/basics/keys.js';
import type { Stage } from '../core/generic/stage.js';
import type { AlwaysLeaf } from '../core/kinds/always-leaf.js';
import type { PathStages, PathsNeedingFullCheck } from './path.js';
import type { AnyIndex } from './segments.js';

/**
 * The constraint of our own path types: a `Path`, or a number that stands for a path of one key. `Path` itself takes no
 * number, since the functions that use it rely on getting a string.
 */
export type PathOrNumber<T, Given, Options = {}> = PathOrNumberStages<T, Given, Options>[Stage<T, Given>];

interface PathOrNumberStages<in out T, in out Given, in out Options> {
  known: PathsNeedingFullCheck<T, Given> | keyof Options extends never
    ? Given
    : PathStages<T, Given, Options>['known'] | (Given & number extends never ? never : NumberKeys<T>);
  generic: PathStages<T, Given, Options>['generic'];
}

type NumberKeys<T> = T extends AlwaysLeaf
  ? never
  : T extends readonly unknown[]
    ? number extends T['length']
      ? number
      : NumberSpellings<keyof T & AnyIndex> & number
    : string extends keyof T
      ? number
      : NumberSpellings<keyof T> & number;

/** Each path as text. */
export type PathText<Given> = Given extends number ? `${Given}` : Given;
