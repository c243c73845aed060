import type { Checked, NotModel } from '../core/errors/checked.js';
import type { KeepName } from '../core/generic/while-generic.js';
import type { KindUnder } from '../core/kinds/kind-under-options.js';
import type { KeepNameForItems } from '../core/walk/keep-names.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { DeepOptions } from './deep-options.js';
import type { DeepStep } from './items.js';

/**
 * `T` with `To` wherever it has a `From`, at every depth: the result of a serialiser of your own. What is replaced is
 * not entered, and neither are leaves and a map's keys.
 *
 * Use it when your own code converts every value of one type, such as each `bigint`.
 *
 * `ReplaceDeep` replaces whatever is assignable to `From`, and every `number` is assignable to a numeric enum. To
 * replace only the enum, name its fields with `OverrideAt`.
 *
 * @see {@link Jsonify}, for what `JSON.stringify` does, and {@link OverrideAt}, for one path.
 * @example
 * ```ts
 * type Sent = ReplaceDeep<{ id: bigint; lines: { total?: bigint | null }[] }, bigint, string>;
 * //=> { id: string; lines: { total?: string | null }[] }
 * ```
 */
export type ReplaceDeep<T extends NotModel<T>, From, To, Options extends Checked<Options, DeepOptions> = {}> =
  Replaced<T, From, To, Options> | KeepNameForItems<T, Replaced<T, From, To, Options>> | KeepName<T | From | Options>;

/**
 * A step for declaration files: one object of a `ReplaceDeep`.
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
      : KindUnder<T, Options> extends 'data'
        ? ReplaceDeepObject<T, From, To, Options>
        : KindUnder<T, Options> extends 'container'
          ? MapContainer<T, ReplaceItemStep<From, To, Options>>
          : T;

interface ReplaceItemStep<From, To, Options extends DeepOptions> extends DeepStep<Options> {
  output: ReplaceDeep<this['input'], From, To, Options>;
  keeps: never;
}
