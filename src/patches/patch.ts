import type { VaryingTags } from '../cases/discriminant.js';
import type { AllOptional } from '../core/basics/flat.js';
import type { FieldAt, Spellings } from '../core/basics/keys.js';
import type { Option } from '../core/basics/option.js';
import type { OptionalOutline, OutlineWithout, RequiredOutlineOf } from '../core/basics/outline.js';
import type { Nullish } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsPatchable } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { Defined, IsSingleObject } from './merging.js';

/**
 * The options of `Patch`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Change = Patch<{ id: number; size: { w: number; h: number } }, { skip: 'id'; nested: 'size' }>;
 * //=> { size?: { w?: number; h?: number } }
 * ```
 */
export interface PatchOptions<T> extends LeafOptions {
  /**
   * Fields that cannot be patched.
   * @default never
   */
  skip?: KeysOf<T>;
  /**
   * Fields that take a patch of their own instead of a whole value, or `true` for every object at every level.
   * @default false
   */
  nested?: KeysOf<T> | boolean;
}

/**
 * A change to a `T`: an absent field is left alone, and a present one is set, to `null` if it takes `null`. A patch of
 * a union keeps its tag, to say which case it is for. Arrays, maps, leaves and unions of objects are replaced whole.
 *
 * Use it for an update function inside your program.
 *
 * Apply it with `{ ...value, ...patch }`, or with a deep merge if it is `nested`.
 *
 * `nested` with keys enters those fields by one level. An optional or nullable object is entered too. If the target
 * lacks that object, the result has only the fields of the patch.
 *
 * @see {@link PatchView}, for a request body under a model's policies, {@link JsonMergePatch}, in which `null` deletes,
 * and {@link PartialDeep}.
 * @example
 * ```ts
 * type Change = Patch<{ on: boolean; note: string | null; tags: string[] }>;
 * //=> { on?: boolean; note?: string | null; tags?: string[] }
 * ```
 */
export type Patch<T extends NotModel<T>, Options extends Checked<Options, PatchOptions<T>> = {}> =
  | PatchRoot<T, Options>
  | {
      known: PatchRoot<T, Options>;
      generic: Partial<'skip' extends keyof Options ? Omit<T, Option<Options, 'skip'> & PropertyKey> : T>;
    }[Stage<T>];

/**
 * A step for declaration files: a `Patch` of a type parameter, once generic code has narrowed or spread it. `Union` is
 * the whole of `T`, whose tags stay required in each member.
 *
 * @example
 * ```ts
 * type Change = PatchRoot<{ id: number; name: string }, { skip: 'id' }>;
 * //=> { name?: string }
 * ```
 */
export type PatchRoot<T, Options = {}, Union = T> = T extends infer Member
  ? IsPatchable<Member> extends true
    ? PatchMember<
        Member,
        VaryingTags<Union>,
        Spellings<Option<Options, 'skip'>>,
        Option<Options, 'nested'>,
        ListedLeaf<Options>
      >
    : Member
  : never;

/**
 * A step for declaration files: one object below the top of a `Patch` with `nested: true`.
 *
 * @example
 * ```ts
 * type Change = PatchObject<{ size: { w: number } }>;
 * //=> { size?: { w?: number } }
 * ```
 */
export type PatchObject<T, in out Leaf = never> = {
  [Key in keyof OptionalOutline<T>]: PatchValue<T[Key], 'all', Leaf>;
};

/**
 * A step for declaration files: one `nested` field of a `Patch`, entered for `'one'` level or for `'all'`. It names a
 * field whose type is a type parameter.
 *
 * @example
 * ```ts
 * type Change = PatchValue<{ w: number } | null, 'one'>;
 * //=> { w?: number } | null
 * ```
 */
export type PatchValue<Value, Levels extends 'one' | 'all', Leaf = never> =
  IsSingleObject<Defined<Value>, Leaf> extends true
    ? Value extends Nullish
      ? Value
      : Levels extends 'all'
        ? PatchObject<Value, Leaf>
        : AllOptional<Value>
    : Value;

/** With `infer`, `apply<T>(value: T, patch: Patch<T>)` takes `T` from `value` alone. */
type PatchMember<T, Tags, Skip, Nested, Leaf> = PatchFields<
  T,
  OptionalOutline<OutlineWithout<T, Skip>> & RequiredOutlineOf<T, Exclude<Tags, Skip> & keyof T>,
  Nested,
  Leaf
>;

type PatchFields<T, Keys, Nested, Leaf> = [
  {
    [Key in keyof Keys]: true extends Nested
      ? PatchValue<FieldAt<T, Key>, 'all', Leaf>
      : Key extends Spellings<Nested>
        ? PatchValue<FieldAt<T, Key>, 'one', Leaf>
        : FieldAt<T, Key>;
  },
][0];
