/*
 * What the options `skipUndefined` and `arrays` change in a merge.
 */

import type { WithKeysOptional } from '../core/basics/flat.js';
import type { FieldAt } from '../core/basics/keys.js';
import type { IsOn } from '../core/basics/option.js';
import type { Outline } from '../core/basics/outline.js';
import type { Anything } from '../core/basics/primitive.js';
import type { RegisteredLeaf } from '../core/kinds/kind-to-walk.js';
import type { RequiredKeys } from '../objects/required-keys.js';
import type { RequiredKeySpellings, ValueIfPresent } from './merging.js';

/** The options as a union of words, which is `never` by default. */
export type MergeRules<Options> =
  | (IsOn<Options, 'skipUndefined'> extends true ? 'skipUndefined' : never)
  | ([Options] extends [{ arrays: 'join' }] ? 'join' : never);

/** A field that is skipped if it is `undefined` may as well be absent. */
export type AsApplied<Changes, Rules> = 'skipUndefined' extends Rules
  ? WithKeysOptional<Changes, KeysThatMayBeUndefined<Changes, RequiredKeys<Changes>>>
  : Changes;

type KeysThatMayBeUndefined<T, Key> = Key extends unknown ? (undefined extends FieldAt<T, Key> ? Key : never) : never;

/** What the changes may write at `Key`. A deep merge writes `undefined` where the target has nothing yet. */
export type NewValue<Target, Changes, Key, Deep, Rules> = 'skipUndefined' extends Rules
  ? [Deep, Key extends RequiredKeySpellings<Target> ? 'present' : 'maybe'] extends [true, 'maybe']
    ? ValueIfPresent<Changes, Key>
    : Exclude<ValueIfPresent<Changes, Key>, undefined>
  : ValueIfPresent<Changes, Key>;

/** `New` in the place of `Old`, or after it if both are lists that are to be joined. */
export type ReplacedOrJoined<Old, New, Leaf, Rules> = 'join' extends Rules
  ? New extends RegisteredLeaf | Leaf
    ? New
    : New extends readonly unknown[]
      ? JoinedOnto<Old, New>
      : New
  : New;

type JoinedOnto<Old, New extends readonly unknown[]> = Anything extends Old
  ? Old[]
  : Old extends readonly unknown[]
    ? Outline<Old> extends Required<Outline<Old>>
      ? [...Old, ...New]
      : // After an optional element, no position is sure.
        (Required<Old>[number] | New[number])[]
    : New;
