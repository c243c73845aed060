import type { KeysAmong, NameKey, Spellings } from '../core/basics/keys.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { KeepName } from '../core/generic/while-generic.js';
import type { KindUnder } from '../core/kinds/kind-under-options.js';
import type { KeepNameForItems } from '../core/walk/keep-names.js';
import type { KeysAnywhere } from '../core/walk/keys-anywhere.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { Unnamed } from '../objects/named.js';
import type { DeepOptions } from './deep-options.js';
import type { DeepStep } from './items.js';

/**
 * `T` without the fields `Keys`, wherever they turn up. It goes as far as the deep types do, and a key that it would
 * find nowhere is an error.
 *
 * Use it for a field that a tool adds to every object, such as GraphQL's `__typename`.
 *
 * @see {@link OmitDeep}, to omit at one path, and {@link OmitNamed}, to omit at the top.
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
> =
  | OmittedEverywhere<T, Keys, Options>
  | KeepNameForItems<T, OmittedEverywhere<T, Keys, Options>>
  | KeepName<T | Options>;

/**
 * A step for declaration files: one object of an `OmitEverywhere`.
 *
 * @example
 * ```ts
 * type Data = OmitEverywhereObject<{ id: 1; at: 2 }, 'id', {}>;
 * //=> { at: 2 }
 * ```
 */
export type OmitEverywhereObject<T, in out Keys, in out Options extends DeepOptions> = {
  [Key in keyof T as Key extends Spellings<Keys>
    ? never
    : Key extends NameKey
      ? LosesField<T, Keys, Options> extends true
        ? never
        : Key
      : Key]: OmittedEverywhere<T[Key], Keys, Options>;
};

/** An object that loses a field, at any depth, has another shape and so loses its name. */
type LosesField<T, Keys, Options> = [KeysAmong<KeysAnywhere<T, Keys, Options>, Keys>] extends [never] ? false : true;

type OmittedEverywhere<T, Keys, Options extends DeepOptions> = T extends unknown
  ? KindUnder<T, Options> extends 'data'
    ? OmitEverywhereObject<T, Keys, Options>
    : KindUnder<T, Options> extends 'container'
      ? MapContainer<
          NameKey extends keyof T ? (LosesField<T, Keys, Options> extends true ? Unnamed<T> : T) : T,
          OmitItemStep<Keys, Options>
        >
      : T
  : never;

interface OmitItemStep<Keys, Options extends DeepOptions> extends DeepStep<Options> {
  output: OmitEverywhere<this['input'], Keys & PropertyKey, Options>;
}
