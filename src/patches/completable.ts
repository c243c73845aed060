import type { InheritedAt, Spellings } from '../core/basics/keys.js';
import type { Option } from '../core/basics/option.js';
import type { OptionalOutline, OutlineWithout } from '../core/basics/outline.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { OmitFields } from '../objects/omit-named.js';
import type { WithOptional } from '../objects/partial.js';
import type { PickFields } from '../objects/pick-named.js';
import type { WithRequired } from '../objects/required.js';

/**
 * The options of `Completable` and `DefaultsFor`. Give both the same.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Draft<T, Options extends CompleteOptions<T>> = { value: Completable<T, Options> };
 * type Note = Draft<{ id: number; text: string }, { skip: 'id' }>;
 * //=> { value: { text: string } }
 * ```
 */
export interface CompleteOptions<T> {
  /**
   * Fields that never arrive, and always come from the defaults.
   * @default never
   */
  skip?: KeysOf<T>;
  /**
   * Fields that may arrive, and otherwise come from the defaults.
   * @default never
   */
  default?: KeysOf<T>;
  /**
   * Declare each skipped field as `?: never`, so that a value that would overwrite its default does not compile.
   * @default false
   */
  seal?: boolean;
}

/**
 * What must have arrived before `{ ...defaults, ...value }` is a whole `T`.
 *
 * Use it for input that defaults will complete.
 *
 * @see {@link DefaultsFor}, for the other half, and {@link MissingKeys}, for what has not arrived.
 * @example
 * ```ts
 * type Resume = { name: string; skills: string[]; createdAt: number };
 * type Enough = Completable<Resume, { skip: 'createdAt'; default: 'skills' }>;
 * //=> { name: string; skills?: string[] }
 * ```
 */
export type Completable<
  T extends NotModel<T>,
  Options extends Checked<Options, CompleteOptions<T>> = {},
> = Anything extends T
  ? T
  : WithOptional<
      true extends Option<Options, 'seal'>
        ? WithSkippedSealed<T, Spellings<Option<Options, 'skip'>>>
        : OmitFields<T, Option<Options, 'skip'>>,
      Option<Options, 'default'>
    >;

/**
 * The defaults that turn a `Completable` into a whole `T`. A skipped field that is optional in `T` needs none.
 *
 * Use it for the object of defaults that you spread first.
 *
 * @see {@link Completable}, for the other half.
 * @example
 * ```ts
 * type Resume = { name: string; skills: string[]; createdAt: number };
 * type Defaults = DefaultsFor<Resume, { skip: 'createdAt'; default: 'skills' }>;
 * //=> { skills: string[]; createdAt: number }
 * ```
 */
export type DefaultsFor<T extends NotModel<T>, Options extends Checked<Options, CompleteOptions<T>> = {}> = [
  T,
  Options,
] extends [unknown, unknown]
  ? WithRequired<
      PickFields<Exclude<T, NonObject>, Option<Options, 'skip'> | Option<Options, 'default'>>,
      Option<Options, 'default'>
    >
  : never;

type WithSkippedSealed<T, Skip> = T extends NonObject
  ? T
  : { [Key in keyof (OptionalOutline<T> & OutlineWithout<T, Skip>)]: Key extends Skip ? InheritedAt<Key> : T[Key] };
