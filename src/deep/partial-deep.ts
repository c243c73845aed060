/*
 * `items.ts` describes the steps that the four deep types have in common.
 */

import type { OptionalOutline } from '../core/basics/outline.js';
import type { Anything, Vocabulary } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { DataLiteral } from '../core/kinds/form-of.js';
import type { KindOfNonLiteral } from '../core/kinds/kind-in-field.js';
import type { RegisteredLeaf } from '../core/kinds/kind-to-walk.js';
import type { KindInFieldUnder, KindUnder, NoOptions } from '../core/kinds/kind-under-options.js';
import type { KeepNameForItems } from '../core/walk/keep-names.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { DeepOptions } from './deep-options.js';
import type { DeepStep, ListShortCut, ReadWhileGeneric } from './items.js';

/**
 * `T` with every field optional, at every depth. Arrays, tuples and records
 * stay what they are and gain no `undefined`. Dates, functions and other leaves stay themselves.
 *
 * Use it where a caller gives any part of a nested object.
 *
 * @see {@link Overrides}, for a part that is laid over defaults, {@link Patch}, for a change that replaces lists whole,
 * and {@link PartialAt}, for one nested field.
 * @example
 * ```ts
 * type Result = PartialDeep<{ db: { port: number }; rows: { qty: number }[]; due: Date }>;
 * //=> { db?: { port?: number }; rows?: { qty?: number }[]; due?: Date }
 * ```
 */
export type PartialDeep<T extends NotModel<T>, Options extends Checked<Options, DeepOptions> = {}> =
  PartialDeepRoot<T, Options> | PartialDeepVariable<T, Options>;

/**
 * A step for declaration files: a `PartialDeep` of a type parameter, once generic code has narrowed or spread it.
 *
 * @example
 * ```ts
 * type Result = PartialDeepRoot<{ a: 1 }, {}>;
 * //=> { a?: 1 }
 * ```
 */
export type PartialDeepRoot<T, Options extends DeepOptions> = T extends infer Member
  ? Member extends Vocabulary
    ? Member
    : KindUnder<Member, Options> extends 'data'
      ? NoOptions extends Options
        ? PartialDeepObject<Member>
        : PartialDeepObjectWith<Member, Options>
      : Anything extends Member
        ? PartialOfUnknown<T, Options>[Stage<T>]
        : Member extends void
          ? Member
          : PartialDeepValue<Member, Options> | KeepNameForItems<Member, PartialDeepValue<Member, Options>>
  : never;

/**
 * A step for declaration files: a variable of type `PartialDeep<T>`, once generic code has assigned to it.
 *
 * @example
 * ```ts
 * type Result = PartialDeepVariable<{ a: 1 }, {}>;
 * //=> { a?: 1 }
 * ```
 */
export type PartialDeepVariable<T, Options extends DeepOptions> = PartialWhileGeneric<T, Options>[Stage<T>];

/**
 * A step for declaration files: the recursive step of `PartialDeep`.
 *
 * @example
 * ```ts
 * type Result = PartialDeepValue<{ a: 1 }[]>;
 * //=> { a?: 1 }[]
 * ```
 */
export type PartialDeepValue<T, Options extends DeepOptions = {}> = T extends
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | RegisteredLeaf
  ? T
  : NoOptions extends Options
    ? T extends DataLiteral
      ? PartialDeepObject<T>
      : KindOfNonLiteral<T> extends 'data'
        ? PartialDeepObject<T>
        : KindOfNonLiteral<T> extends 'container'
          ? PartialOfContainer<T>
          : PartialOfLeaf<T>
    : PartialByKindStages<T, Options>[Stage<T>];

/**
 * A step for declaration files: one object of a `PartialDeep`.
 *
 * @example
 * ```ts
 * type Result = PartialDeepObject<{ a: 1 }>;
 * //=> { a?: 1 }
 * ```
 */
export type PartialDeepObject<T> = { [Key in keyof { [Field in keyof T]?: unknown }]: PartialDeepValue<T[Key]> };

/**
 * A step for declaration files: one object of a `PartialDeep` that was given options.
 *
 * @example
 * ```ts
 * type Result = PartialDeepObjectWith<{ a: 1 }, { leaves: URL }>;
 * //=> { a?: 1 }
 * ```
 */
export type PartialDeepObjectWith<T, in out Options extends DeepOptions> = {
  [Key in keyof OptionalOutline<T>]: PartialDeepValue<T[Key], Options>;
};

interface PartialWhileGeneric<in out T, in out Options extends DeepOptions> {
  known: PartialDeepRoot<T, Options>;
  get generic(): T extends unknown ? ReadWhileGeneric<T, Options, T & PartialDeepValue<T, Options>> : never;
  set generic(value: PartialDeepValue<T, Options> | Partial<T>);
}

/** Nothing is inferred through a stage, so `merge<T>(base: T, part: PartialDeep<T>)` takes `T` from `base` alone. */
interface PartialOfUnknown<in out T, in out Options extends DeepOptions> {
  known: T;
  generic: PartialDeepValue<T, Options>;
}

type PartialOfContainer<T> = T extends unknown[]
  ? ListShortCut<T> extends 'objects'
    ? PartialDeepValue<T[number]>[]
    : ListShortCut<T> extends 'generic'
      ? PartialDeep<T[number]>[]
      : MapContainer<T, PartialItemStep<{}>>
  : PartialByKindStages<T, {}>[Stage<T>];

interface PartialByKindStages<in out T, in out Options extends DeepOptions> {
  known: PartialByKind<T, Options>;
  generic: object;
}

type PartialByKind<T, Options extends DeepOptions> =
  KindInFieldUnder<T, Options> extends 'data'
    ? NoOptions extends Options
      ? PartialDeepObject<T>
      : PartialDeepObjectWith<T, Options>
    : KindInFieldUnder<T, Options> extends 'container'
      ? MapContainer<T, PartialItemStep<Options>>
      : PartialOfLeaf<T>;

/** The compiler forgets the `undefined` of a `void` field that becomes optional through an outline. */
type PartialOfLeaf<T> = T extends void ? AsOptionalField<T> : T;

interface PartialItemStep<Options extends DeepOptions> extends DeepStep<Options> {
  output: PartialDeep<this['input'], Options>;
}

/** Looking up by a parameter gives exactly what `?` adds, with `exactOptionalPropertyTypes` on or off. */
type AsOptionalField<T, Key extends 'field' = 'field'> = { field?: T }[Key];
