import type { Checked } from '../internal/checked.js';
import type { IsAny } from '../internal/compare.js';
import type { MapContainer } from '../internal/map-container.js';
import type { NotModel } from '../internal/not-model.js';
import type { KeepName } from '../internal/while-generic.js';
import type { DeepStep, OutermostKindOf } from './deep-kind-of.js';
import type { DeepOptions } from './deep-options.js';
import type { KeepNameForItems } from './generic-items.js';

/**
 * `T` with `To` wherever it has a `From`, at every depth: the result of a serialiser of your own. What is replaced is
 * not entered, and neither are leaves and a map's keys.
 *
 * @example
 * ```ts
 * type Sent = ReplaceDeep<{ id: bigint; lines: { total?: bigint | null }[] }, bigint, string>;
 * //=> { id: string; lines: { total?: string | null }[] }
 * ```
 */
export type ReplaceDeep<T extends NotModel<T>, From, To, Options extends Checked<Options, DeepOptions> = {}> =
  Replaced<T, From, To, Options> | KeepNameForItems<T, Replaced<T, From, To, Options>> | KeepName<T | From | Options>;

/**
 * One object of a `ReplaceDeep`, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Sent = ReplaceDeepObject<{ id: bigint }, bigint, string, {}>;
 * //=> { id: string }
 * ```
 */
export type ReplaceDeepObject<T, in out From, in out To, in out Options extends DeepOptions> = {
  [Key in keyof T]: Replaced<T[Key], From, To, Options>;
};

type Replaced<T, From, To, Options extends DeepOptions> =
  IsAny<T> extends true
    ? T
    : T extends From
      ? To
      : OutermostKindOf<T, Options> extends 'data'
        ? ReplaceDeepObject<T, From, To, Options>
        : OutermostKindOf<T, Options> extends 'container'
          ? MapContainer<T, ItemStep<From, To, Options>>
          : T;

interface ItemStep<From, To, Options extends DeepOptions> extends DeepStep<Options> {
  output: ReplaceDeep<this['input'], From, To, Options>;
  keeps: never;
}
