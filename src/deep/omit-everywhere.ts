import type { Checked } from '../internal/checked.js';
import type { MapContainer } from '../internal/map-container.js';
import type { NotModel } from '../internal/not-model.js';
import type { KeepName } from '../internal/while-generic.js';
import type { DeepStep, OutermostKindOf } from './deep-kind-of.js';
import type { DeepOptions } from './deep-options.js';
import type { KeepNameForItems } from './generic-items.js';
import type { KeysAnywhere } from './keys-anywhere.js';

/**
 * `T` without the fields `Keys`, wherever they turn up. It goes as far as the deep types do, and a key that it would
 * find nowhere is an error.
 *
 * @example
 * ```ts
 * type Query = { __typename: 'Q'; posts: { __typename: 'P'; title: string }[] };
 * type Data = OmitEverywhere<Query, '__typename'>;
 * //=> { posts: { title: string }[] }
 * ```
 */
export type OmitEverywhere<
  T extends NotModel<T>,
  Keys extends KeysAnywhere<T, Keys, Options>,
  Options extends Checked<Options, DeepOptions> = {},
> = Omitted<T, Keys, Options> | KeepNameForItems<T, Omitted<T, Keys, Options>> | KeepName<T | Options>;

/**
 * One object of an `OmitEverywhere`, as hovers and declaration files name it.
 *
 * @example
 * ```ts
 * type Data = OmitEverywhereObject<{ id: 1; at: 2 }, 'id', {}>;
 * //=> { at: 2 }
 * ```
 */
export type OmitEverywhereObject<T, in out Keys, in out Options extends DeepOptions> = {
  [Key in keyof T as Key extends Keys ? never : Key]: Omitted<T[Key], Keys, Options>;
};

type Omitted<T, Keys, Options extends DeepOptions> = T extends unknown
  ? OutermostKindOf<T, Options> extends 'data'
    ? OmitEverywhereObject<T, Keys, Options>
    : OutermostKindOf<T, Options> extends 'container'
      ? MapContainer<T, ItemStep<Keys, Options>>
      : T
  : never;

interface ItemStep<Keys, Options extends DeepOptions> extends DeepStep<Options> {
  output: OmitEverywhere<this['input'], Keys & PropertyKey, Options>;
}
