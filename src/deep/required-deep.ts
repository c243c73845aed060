/*
 * `items.ts` describes the steps that the four deep types have in common.
 */

import type { Vocabulary } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { AcceptWhileGeneric } from '../core/generic/while-generic.js';
import type { DataLiteral } from '../core/kinds/form-of.js';
import type { KindOfNonLiteral } from '../core/kinds/kind-in-field.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { KindInFieldUnder, KindUnder, NoOptions } from '../core/kinds/kind-under-options.js';
import type { IsBareList } from '../core/walk/bare-list.js';
import type { KeepNameForItems } from '../core/walk/keep-names.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { RequiredDeepOptions } from './deep-options.js';
import type { DeepStep, ListShortCut, ReadWhileGeneric } from './items.js';

/**
 * `T` with `?` taken off every field and tuple element, at every depth: a configuration once its defaults are in. A
 * declared `null` or `undefined` stays unless `nonNull` is set. Dates, functions and other leaves stay themselves.
 *
 * Use it for options after their defaults were applied.
 *
 * @see {@link RequiredAt}, for one nested field, and {@link Required}, for one level.
 * @example
 * ```ts
 * type Result = RequiredDeep<{ db?: { port?: number; host?: string | null } }>;
 * //=> { db: { port: number; host: string | null } }
 * ```
 */
export type RequiredDeep<T extends NotModel<T>, Options extends Checked<Options, RequiredDeepOptions> = {}> =
  RequiredDeepRoot<T, Options> | RequiredDeepVariable<T, Options>;

/**
 * A step for declaration files: a `RequiredDeep` of a type parameter, once generic code has narrowed or spread it.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepRoot<{ a?: 1 }, {}>;
 * //=> { a: 1 }
 * ```
 */
export type RequiredDeepRoot<T, Options extends RequiredDeepOptions> = T extends infer Member
  ? Member extends Vocabulary
    ? Member
    : KindUnder<Member, Options> extends 'data'
      ? NoOptions extends Options
        ? RequiredDeepObject<Member>
        : RequiredDeepObjectWith<Member, Options>
      : RequiredDeepValue<T, Options> | KeepNameForItems<Member, RequiredDeepValue<T, Options>>
  : never;

/**
 * A step for declaration files: a variable of type `RequiredDeep<T>`, once generic code has assigned to it.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepVariable<{ a?: 1 }, {}>;
 * //=> { a: 1 }
 * ```
 */
export type RequiredDeepVariable<T, Options extends RequiredDeepOptions> = RequiredWhileGeneric<T, Options>[Stage<T>];

/**
 * A step for declaration files: the recursive step of `RequiredDeep`.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepValue<{ a?: 1 }[]>;
 * //=> { a: 1 }[]
 * ```
 */
export type RequiredDeepValue<T, Options extends RequiredDeepOptions = {}> = T extends AlwaysLeaf
  ? T
  : NoOptions extends Options
    ? T extends DataLiteral
      ? RequiredDeepObject<T>
      : KindOfNonLiteral<T> extends 'data'
        ? RequiredDeepObject<T>
        : KindOfNonLiteral<T> extends 'container'
          ? RequiredOfContainer<T>
          : T
    : RequiredByKindStages<T, Options>[Stage<T>];

/**
 * A step for declaration files: one object of a `RequiredDeep`.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepObject<{ a?: 1 }>;
 * //=> { a: 1 }
 * ```
 */
export type RequiredDeepObject<T> = { [Key in keyof T]-?: RequiredDeepValue<T[Key]> };

/**
 * A step for declaration files: one object of a `RequiredDeep` that was given options.
 *
 * @example
 * ```ts
 * type Result = RequiredDeepObjectWith<{ a?: 1 }, { leaves: URL }>;
 * //=> { a: 1 }
 * ```
 */
export type RequiredDeepObjectWith<T, in out Options extends RequiredDeepOptions> = {
  [Key in keyof T]-?: RequiredDeepValue<Options extends { nonNull: true } ? NonNullable<T[Key]> : T[Key], Options>;
};

interface RequiredWhileGeneric<in out T, in out Options extends RequiredDeepOptions> {
  known: RequiredDeepRoot<T, Options>;
  get generic(): T extends unknown ? ReadWhileGeneric<T, Options, T & RequiredDeepValue<T, Options>> : never;
  set generic(value: RequiredDeepValue<T, Options> | Required<T> | IfRequiredAlready<T, Options>);
}

/** `T`, if it is a `RequiredDeep` already. In a list, the compiler infers from a type that still waits. */
type IfRequiredAlready<T, Options extends RequiredDeepOptions> = [Options, T[]] extends [
  unknown,
  (RequiredDeepRoot<infer Inner, Options> | AcceptWhileGeneric<T, unknown>)[],
]
  ? RequiredDeepRoot<Inner, Options> | RequiredDeepValue<Inner, Options>
  : never;

type RequiredOfContainer<T> = T extends unknown[]
  ? ListShortCut<T> extends 'objects'
    ? RequiredDeepValue<T[number]>[]
    : ListShortCut<T> extends 'generic'
      ? RequiredDeep<T[number]>[]
      : MapContainer<RequireElements<T>, RequiredItemStep<{}>>
  : RequiredByKindStages<T, {}>[Stage<T>];

interface RequiredByKindStages<in out T, in out Options extends RequiredDeepOptions> {
  known: RequiredByKind<T, Options>;
  generic: object;
}

type RequiredByKind<T, Options extends RequiredDeepOptions> =
  KindInFieldUnder<T, Options> extends 'data'
    ? NoOptions extends Options
      ? RequiredDeepObject<T>
      : RequiredDeepObjectWith<T, Options>
    : KindInFieldUnder<T, Options> extends 'container'
      ? MapContainer<RequireElements<T>, RequiredItemStep<Options>>
      : T;

interface RequiredItemStep<Options extends RequiredDeepOptions> extends DeepStep<Options> {
  output: RequiredDeep<this['input'], Options>;
}

/** `Required` on a list also strips a declared `undefined` from its rest element, so that one is put back. */
type RequireElements<T> = T extends readonly unknown[]
  ? '0' extends keyof T
    ? IsBareList<T> extends true
      ? UnboxElements<Required<{ [Index in keyof T]: [Index, T[Index]] }>, Required<T>>
      : T
    : T
  : T;

type UnboxElements<Boxes, Stripped> = {
  [Position in keyof Boxes]: Boxes[Position] extends [infer Index, infer Element]
    ? Index extends keyof Stripped & string
      ? Stripped[Index]
      : Element
    : never;
};
