import type { InferFrom } from '../core/generic/stage.js';
import type { CasesByName } from './case-map.js';
import type { Discriminant, Discriminated, GivenTagKey } from './discriminant.js';

/**
 * An object with one function for each case of a union, so that a forgotten case is a compile error. A tag that cannot
 * be a key is spelt out: `true`, `false`, `null`. A `null` member has no handler.
 *
 * Use it in place of a `switch` that must cover every case.
 *
 * @see {@link CaseMap}, which gives the case that each handler takes.
 * @example
 * ```ts
 * type On = { kind: 'on'; watts: number };
 * type Off = { kind: 'off' };
 * type Labels = Handlers<On | Off, string>;
 * //=> { on: (value: On) => string; off: (value: Off) => string }
 * ```
 */
export type Handlers<
  Union extends Discriminated<Union, Key>,
  Result = void,
  Key extends GivenTagKey<Union, Key> = Discriminant<Union>,
> = Union | false extends unknown
  ? HandlerTable<Union, Result, Key>
  : // Nothing is inferred from a table whose keys still wait, so this branch lends its shape for `Result`.
    InferFrom<Union, Record<string, (value: never) => Result>>;

/**
 * The compiler knows that `table[name]` takes the case of that name only if the table is mapped over the keys of the
 * cases. The table keeps this name, by which `Union` is inferred from a value of it.
 */
type HandlerTable<Union, Result, Key> = {
  [Name in keyof CasesByName<Union, Key>]: (value: CasesByName<Union, Key>[Name]) => Result;
};
