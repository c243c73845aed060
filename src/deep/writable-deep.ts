/*
 * `items.ts` describes the steps that the four deep types have in common.
 */

import type { Vocabulary } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { DataLiteral } from '../core/kinds/form-of.js';
import type { KindOfNonLiteral } from '../core/kinds/kind-in-field.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { KindInFieldUnder, KindUnder, NoOptions } from '../core/kinds/kind-under-options.js';
import type { KeepNameForItems } from '../core/walk/keep-names.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { DeepOptions } from './deep-options.js';
import type { DeepStep, ListShortCut, ReadWhileGeneric } from './items.js';

/**
 * `T` with `readonly` taken off every field, array, tuple, map and set, at every depth. It undoes `ReadonlyDeep` and
 * `as const`. Dates, functions and other leaves stay themselves.
 *
 * Use it for a deep copy that you mean to change.
 *
 * @see {@link ReadonlyDeep}, for the reverse, and {@link Writable}, for one level.
 * @example
 * ```ts
 * type Result = WritableDeep<{ readonly db: { readonly ports: readonly number[] } }>;
 * //=> { db: { ports: number[] } }
 * ```
 */
export type WritableDeep<T extends NotModel<T>, Options extends Checked<Options, DeepOptions> = {}> =
  WritableDeepRoot<T, Options> | WritableDeepVariable<T, Options>;

/**
 * A step for declaration files: a `WritableDeep` of a type parameter, once generic code has narrowed or spread it.
 *
 * @example
 * ```ts
 * type Result = WritableDeepRoot<{ readonly a: 1 }, {}>;
 * //=> { a: 1 }
 * ```
 */
export type WritableDeepRoot<T, Options extends DeepOptions> = T extends infer Member
  ? Member extends Vocabulary
    ? Member
    : KindUnder<Member, Options> extends 'data'
      ? NoOptions extends Options
        ? WritableDeepObject<Member>
        : WritableDeepObjectWith<Member, Options>
      : WritableDeepValue<T, Options> | KeepNameForItems<Member, WritableDeepValue<T, Options>>
  : never;

/**
 * A step for declaration files: a variable of type `WritableDeep<T>`, once generic code has assigned to it.
 *
 * @example
 * ```ts
 * type Result = WritableDeepVariable<{ readonly a: 1 }, {}>;
 * //=> { a: 1 }
 * ```
 */
export type WritableDeepVariable<T, Options extends DeepOptions> = WritableWhileGeneric<T, Options>[Stage<T>];

/**
 * A step for declaration files: the recursive step of `WritableDeep`.
 *
 * @example
 * ```ts
 * type Result = WritableDeepValue<{ readonly a: 1 }[]>;
 * //=> { a: 1 }[]
 * ```
 */
export type WritableDeepValue<T, Options extends DeepOptions = {}> = T extends AlwaysLeaf
  ? T
  : NoOptions extends Options
    ? T extends DataLiteral
      ? WritableDeepObject<T>
      : KindOfNonLiteral<T> extends 'data'
        ? WritableDeepObject<T>
        : KindOfNonLiteral<T> extends 'container'
          ? WritableOfContainer<T>
          : T
    : WritableByKindStages<T, Options>[Stage<T>];

/**
 * A step for declaration files: one object of a `WritableDeep`.
 *
 * @example
 * ```ts
 * type Result = WritableDeepObject<{ readonly a: 1 }>;
 * //=> { a: 1 }
 * ```
 */
export type WritableDeepObject<T> = { -readonly [Key in keyof T]: WritableDeepValue<T[Key]> };

/**
 * A step for declaration files: one object of a `WritableDeep` that was given options.
 *
 * @example
 * ```ts
 * type Result = WritableDeepObjectWith<{ readonly a: 1 }, { leaves: URL }>;
 * //=> { a: 1 }
 * ```
 */
export type WritableDeepObjectWith<T, in out Options extends DeepOptions> = {
  -readonly [Key in keyof T]: WritableDeepValue<T[Key], Options>;
};

interface WritableWhileGeneric<in out T, in out Options extends DeepOptions> {
  known: WritableDeepRoot<T, Options>;
  get generic(): T extends unknown
    ? ReadWhileGeneric<T, Options, { -readonly [Key in keyof T]: T[Key] } & WritableDeepValue<T, Options>>
    : never;
  set generic(value: WritableDeepValue<T, Options> | T);
}

type WritableOfContainer<T> = T extends unknown[]
  ? ListShortCut<T> extends 'objects'
    ? WritableDeepValue<T[number]>[]
    : ListShortCut<T> extends 'generic'
      ? WritableDeep<T[number]>[]
      : MapContainer<T, WritableItemStep<{}>, 'writable'>
  : WritableByKindStages<T, {}>[Stage<T>];

interface WritableByKindStages<in out T, in out Options extends DeepOptions> {
  known: WritableByKind<T, Options>;
  generic: object;
}

type WritableByKind<T, Options extends DeepOptions> =
  KindInFieldUnder<T, Options> extends 'data'
    ? NoOptions extends Options
      ? WritableDeepObject<T>
      : WritableDeepObjectWith<T, Options>
    : KindInFieldUnder<T, Options> extends 'container'
      ? MapContainer<T, WritableItemStep<Options>, 'writable'>
      : T;

interface WritableItemStep<Options extends DeepOptions> extends DeepStep<Options> {
  output: WritableDeep<this['input'], Options>;
}
