import type { IsAmong } from '../internal/compare.js';
import type { FieldKeys, NameKey } from '../internal/keys.js';
import type { Spelled } from '../internal/mistake.js';
import type { Anything } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type { RegisteredLeaf } from './atom.js';
import type { DeepKindOf } from './deep-kind-of.js';
import type { InFields, Objects } from './inside.js';

/**
 * The constraint on keys that may be at any depth of `T`: `Keys extends KeysAnywhere<T, Keys, Options>`. It is the keys
 * that were found, and the search ends once `Wanted` are among them. Past sixteen levels it takes any key.
 */
export type KeysAnywhere<T, Wanted, Options> = Found<T, Wanted, Options>[Stage<T, Wanted>];

interface Found<in out T, in out Wanted, in out Options> {
  known: Anything extends T ? PropertyKey : Spelled<Search<Entered<Objects<T>, Options>, Wanted, Options>>;
  generic: PropertyKey;
}

type Search<Level, Wanted, Options, Keys = NamesIn<Level>, Seen = never, Depth extends unknown[] = []> = [
  Wanted,
] extends [Keys]
  ? Keys
  : IsAmong<Level, Seen> extends true
    ? Keys
    : Depth['length'] extends 16
      ? PropertyKey
      : Entered<InEach<Level>, Options> extends infer Next
        ? Search<Next, Wanted, Options, Keys | NamesIn<Next>, Seen | Level, [...Depth, unknown]>
        : never;

type InEach<T> = T extends unknown ? InFields<T> : never;

type Entered<T, Options> = T extends RegisteredLeaf ? never : DeepKindOf<T, Options> extends 'data' ? T : never;

type NamesIn<T> = T extends unknown ? Exclude<FieldKeys<T>, NameKey> : never;
