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
 * `T` with every field, array, tuple, map and set readonly, at every depth. Dates, functions and other leaves stay
 * themselves, so their own methods can still change them.
 *
 * Use it for state or configuration that a function must not change.
 *
 * It makes the members that a subclass adds to a container readonly. It drops `push` or `set` even if the subclass
 * overrides it.
 *
 * @see {@link WritableDeep}, for the reverse, and {@link Readonly}, for one level.
 * @example
 * ```ts
 * type Result = ReadonlyDeep<{ db: { ports: number[] }; seen: Set<string> }>;
 * //=> { readonly db: { readonly ports: readonly number[] }; readonly seen: ReadonlySet<string> }
 * ```
 */
export type ReadonlyDeep<T extends NotModel<T>, Options extends Checked<Options, DeepOptions> = {}> =
  ReadonlyDeepRoot<T, Options> | ReadonlyDeepVariable<T, Options>;

/**
 * A step for declaration files: a `ReadonlyDeep` of a type parameter, once generic code has narrowed or spread it.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeepRoot<{ a: 1 }, {}>;
 * //=> { readonly a: 1 }
 * ```
 */
export type ReadonlyDeepRoot<T, Options extends DeepOptions> = T extends infer Member
  ? Member extends Vocabulary
    ? Member
    : KindUnder<Member, Options> extends 'data'
      ? NoOptions extends Options
        ? ReadonlyDeepObject<Member>
        : ReadonlyDeepObjectWith<Member, Options>
      : ReadonlyDeepValue<T, Options> | KeepNameForItems<Member, ReadonlyDeepValue<T, Options>>
  : never;

/**
 * A step for declaration files: a variable of type `ReadonlyDeep<T>`, once generic code has assigned to it.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeepVariable<{ a: 1 }, {}>;
 * //=> { readonly a: 1 }
 * ```
 */
export type ReadonlyDeepVariable<T, Options extends DeepOptions> = ReadonlyWhileGeneric<T, Options>[Stage<T>];

/**
 * A step for declaration files: the recursive step of `ReadonlyDeep`.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeepValue<{ a: 1 }[]>;
 * //=> readonly { readonly a: 1 }[]
 * ```
 */
export type ReadonlyDeepValue<T, Options extends DeepOptions = {}> = T extends AlwaysLeaf
  ? T
  : NoOptions extends Options
    ? T extends DataLiteral
      ? ReadonlyDeepObject<T>
      : KindOfNonLiteral<T> extends 'data'
        ? ReadonlyDeepObject<T>
        : KindOfNonLiteral<T> extends 'container'
          ? ReadonlyOfContainer<T>
          : T
    : ReadonlyByKindStages<T, Options>[Stage<T>];

/**
 * A step for declaration files: one object of a `ReadonlyDeep`.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeepObject<{ a: 1 }>;
 * //=> { readonly a: 1 }
 * ```
 */
export type ReadonlyDeepObject<T> = { readonly [Key in keyof T]: ReadonlyDeepValue<T[Key]> };

/**
 * A step for declaration files: one object of a `ReadonlyDeep` that was given options.
 *
 * @example
 * ```ts
 * type Result = ReadonlyDeepObjectWith<{ a: 1 }, { leaves: URL }>;
 * //=> { readonly a: 1 }
 * ```
 */
export type ReadonlyDeepObjectWith<T, in out Options extends DeepOptions> = {
  readonly [Key in keyof T]: ReadonlyDeepValue<T[Key], Options>;
};

interface ReadonlyWhileGeneric<in out T, in out Options extends DeepOptions> {
  known: ReadonlyDeepRoot<T, Options>;
  get generic(): T extends unknown ? ReadWhileGeneric<T, Options, T & ReadonlyDeepValue<T, Options>> : never;
  set generic(value: ReadonlyDeepValue<T, Options> | T);
}

type ReadonlyOfContainer<T> = T extends unknown[]
  ? ListShortCut<T> extends 'objects'
    ? readonly ReadonlyDeepValue<T[number]>[]
    : ListShortCut<T> extends 'generic'
      ? readonly ReadonlyDeep<T[number]>[]
      : MapContainer<T, ReadonlyItemStep<{}>, 'readonly'>
  : ReadonlyByKindStages<T, {}>[Stage<T>];

interface ReadonlyByKindStages<in out T, in out Options extends DeepOptions> {
  known: ReadonlyByKind<T, Options>;
  generic: object;
}

type ReadonlyByKind<T, Options extends DeepOptions> =
  KindInFieldUnder<T, Options> extends 'data'
    ? NoOptions extends Options
      ? ReadonlyDeepObject<T>
      : ReadonlyDeepObjectWith<T, Options>
    : KindInFieldUnder<T, Options> extends 'container'
      ? MapContainer<T, ReadonlyItemStep<Options>, 'readonly'>
      : T;

interface ReadonlyItemStep<Options extends DeepOptions> extends DeepStep<Options> {
  output: ReadonlyDeep<this['input'], Options>;
}
