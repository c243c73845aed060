/*
 * What generic code may read of the cases of a union that is a type parameter. The compiler judges a distributive type
 * by its parameter's constraint, one member at a time. A lone member cannot tell which of its keys is the discriminant,
 * so unless the key was given, a member stays if any key that could serve would keep it.
 */

import type { FieldAt } from '../core/basics/keys.js';
import type { Primitive } from '../core/basics/primitive.js';
import type { Discriminant, TagKeys } from './discriminant.js';
import type { Tagged } from './select-cases.js';

/** The members that may be among the cases `Names`. `IsGuess` says that the key is not known yet. */
export type MayBeExtracted<Member, Names, Key, IsGuess> = Member extends Primitive
  ? Member & Names
  : Member &
      (IsGuess extends true
        ? OrAnyTag<TagKeys<Member>, TaggedAmong<Member, TagKeys<Member>, Names>>
        : Tagged<Key & PropertyKey, Names>);

/** The members that may be left without the cases `Names`. */
export type MayRemain<Member, Names, Key, IsGuess> = Member extends Primitive
  ? Exclude<Member, Names>
  : Member & TaggedOtherwise<Member, IsGuess extends true ? Discriminant<Member> : Key & keyof Member, Names>;

/** A member with no literal tag may turn out to have any. */
type OrAnyTag<Keys, Shape> = [Keys] extends [never] ? unknown : Shape;

type TaggedAmong<Member, Key, Names> = Key extends PropertyKey ? TaggedIfAny<Key, FieldAt<Member, Key> & Names> : never;

type TaggedOtherwise<Member, Keys, Names, Key = Keys> = OrAnyTag<
  Keys,
  Key extends PropertyKey ? TaggedIfAny<Key, Exclude<FieldAt<Member, Key>, Names>> : never
>;

type TaggedIfAny<Key extends PropertyKey, Tags> = [Tags] extends [never] ? never : Tagged<Key, Tags>;
