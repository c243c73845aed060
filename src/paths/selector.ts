/*
 * The constraint on a select object. It mirrors the object that was given, so a mistake is an error at its own key.
 * The other fields of the model are there for the editor, and their types are never worked out.
 */

import type { FieldAt, FieldKeys, KeySpellings, KeysOfEach, NoRealKey, Spellings } from '../core/basics/keys.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { UnknownWord } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { GenericKey, WhileGeneric } from '../core/generic/while-generic.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { KindWithClasses } from '../core/kinds/kind-under-options.js';
import type { ObjectsInside } from '../core/walk/objects-inside.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsAny } from '../everyday/type-tests.js';

/**
 * The constraint for a select object of `T`: write `const Given extends Selector<T, Given>`. It takes `true`, or an
 * object whose keys are fields of `T`. Without `Given` it is every such object, for `satisfies`.
 *
 * Use it for a query that says which fields to return. It has nothing to do with the `SelectOptions` of the views.
 *
 * With `= true` as the default of the type parameter, the editor offers keys after the first letter. Without it, the
 * editor offers them at once.
 *
 * @see {@link Select}, for the result, and {@link Path}, for one path as a string.
 * @example
 * ```ts
 * type Post = { id: number; author: { name: string } };
 * const select = { author: { name: true } } satisfies Selector<Post>;
 * type Row = Select<Post, typeof select>;
 * //=> { author: { name: string } }
 * ```
 */
export type Selector<T, Given = unknown> = SelectorStages<T, Given>[Stage<T>];

interface SelectorStages<in out T, in out Given> {
  /** The last member keeps a `true` from widening to `boolean`, as it would in `asked && { id: true }`. */
  known:
    | true
    | NestedSelector<T, Given>
    | WhileGeneric<[Given] extends [infer Each] ? Each : never, NestedSelector<T, unknown>>;
  generic: true | SelectorByConstraint<T, Given>[GenericKey<T>];
}

/** The compiler judges a distributive type by its parameter's constraint, so generic code may select from that. */
type SelectorByConstraint<T, Given> = T extends unknown ? { generic: NestedSelector<T, Given> } : never;

type NestedSelector<Value, Given, Objects = SelectableObjects<Value>> =
  IsAny<Value> extends true
    ? object
    : [Objects] extends [never]
      ? Anything extends Given
        ? never
        : 'This value has no fields to select. Write true'
      : KeysOfEach<Objects> & NoRealKey extends never
        ? SelectorObject<Objects, Given>
        : SelectorObject<Objects, Given> & EntrySelectors<Objects>;

/** An index signature stands apart, since in one union it would hide the keys that were given. */
type EntrySelectors<Objects> = Objects extends unknown
  ? {
      readonly [Key in keyof Objects as IsIndexKey<Key> extends true ? Key : never]:
        | boolean
        | undefined
        | Selector<Objects[Key]>;
    }
  : never;

/**
 * A step for declaration files: one level of a `Selector`, for the union of `Objects` that it may meet.
 *
 * @example
 * ```ts
 * type Keys = keyof SelectorObject<{ a: 1 } | { b: 2 }>;
 * //=> 'a' | 'b'
 * ```
 */
export type SelectorObject<Objects, Given = unknown> = {
  readonly [Key in KeysToSelect<Objects> | KeysToSelect<Given>]?: Key extends Spellings<KeysOfEach<Objects>>
    ? boolean | undefined | NestedSelector<FieldOfEach<Objects, Key>, FieldOfEach<Given, Key>>
    : UnknownField<Key, Objects, FieldOfEach<Given, Key>>;
};

/** A key that is being typed has the type `any`. Only `never` refuses that, and a refusal makes the editor offer keys. */
type UnknownField<Key, Objects, Value> =
  IsAny<Value> extends true ? never : UnknownWord<Key, 'field', KeysToSelect<Objects>>;

type KeysToSelect<T> = T extends NonObject ? never : FieldKeys<T>;

type FieldOfEach<T, Key> = T extends NonObject ? never : Key extends KeySpellings<T> ? FieldAt<T, Key> : never;

type SelectableObjects<T> = T extends AlwaysLeaf
  ? never
  : KindToSelect<T> extends 'data'
    ? T
    : KindToSelect<T> extends 'container'
      ? OnlySelectable<ObjectsInside<T>>
      : never;

type OnlySelectable<T> = T extends unknown ? (KindToSelect<T> extends 'data' ? T : never) : never;

/** An entity is entered, private members or not, since it was asked for by name. */
export type KindToSelect<T> = T extends AlwaysLeaf ? 'leaf' : KindWithClasses<T>;
