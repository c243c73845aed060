import type { FieldNames, KeysAsIn, KeysOfEach, KeyText, NameKey } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { Mistake, Quoted, Refuse, Spelled } from '../core/errors/mistake.js';
import type { ComparedFirst, Stage } from '../core/generic/stage.js';
import type { IsAny, IsUnion } from '../everyday/type-tests.js';
import type { FieldOfCases, SplitTagPath } from './nested-tags.js';
import type {
  LiteralKeys,
  NonNullLiteralKeys,
  PossibleTags,
  PreferConventionalTag,
  TagCandidates,
  TextKeys,
  VaryingKeys,
} from './tag-candidates.js';

/**
 * The key that tells the members of a union apart: one that every object member has, with literal values that vary.
 *
 * Use it in generic code that reads the tag of any union.
 *
 * Among several, `kind`, `type`, `tag`, `_tag` and `__typename` win in that order. If none of these is among them the
 * result is all the candidates, and the other case types ask for the key as their last argument. With no candidate it
 * is `never`.
 *
 * A key that may hold `null` or `undefined` is a candidate only if there is no other. If no key varies, as in a union
 * of one case, the keys with a constant value are the candidates, and strings come first.
 *
 * @see {@link TagKeys}, for every key that could serve.
 * @example
 * ```ts
 * type Key = Discriminant<{ via: 'card'; version: 1 } | { via: 'bank'; version: 1 } | null>;
 * //=> 'via'
 * ```
 */
export type Discriminant<Union> = Union | false extends unknown
  ? DiscriminantStages<Union>[Stage<Union>] & PropertyKey
  : never;

interface DiscriminantStages<in out Union> {
  known: PreferConventionalTag<TagCandidates<ObjectsIn<Union>, PossibleTags<ObjectsIn<Union>>>>;
  get generic(): OrAsserted<{}, Union>;
  set generic(value: never);
}

/**
 * The keys that can serve as the discriminant of a union: the constraint on the last argument of the case types.
 *
 * Use it to pass a discriminant through your own generics.
 *
 * It lists only the keys that every member has. To pass the key of an open union through, use `keyof Union`.
 *
 * @see {@link Discriminant}, for the key that is chosen by default.
 * @example
 * ```ts
 * type Keys = TagKeys<{ shape: 'dot'; colour: 'red'; size: number } | { shape: 'line'; colour: 'blue'; size: number }>;
 * //=> 'shape' | 'colour'
 * ```
 */
export type TagKeys<Union> = Union | false extends unknown ? TagKeyStages<Union>[Stage<Union>] : never;

interface TagKeyStages<in out Union> {
  arguments: ComparedFirst<Union>;
  known: LiteralKeys<ObjectsIn<Union>> & PropertyKey;
  get generic(): OrAsserted<keyof Union, Union>;
  set generic(value: PropertyKey);
}

/** The constraint on the key. In an open union, it need have literal values in only one member. */
export type GivenTagKey<Union, Key> = Union | false extends unknown
  ?
      | TagKeys<Union>
      | ([Key] extends [infer Given] ? (Given extends TagKeys<Union> ? never : OtherTagKeys<Union, Given>) : never)
  : never;

type OtherTagKeys<Union, Key, Behind extends string = ''> = OtherTagKeyStages<Union, Key, Behind>[Stage<Union, Key>];

interface OtherTagKeyStages<in out Union, in out Key, in out Behind extends string> {
  known: SplitTagPath<Union, Key> extends [infer Head extends string, infer Rest]
    ? [FieldOfCases<Union, Head>] extends [never]
      ? `${Behind}${KeyText<KeysOfEach<ObjectsIn<Union>>>}.${Rest & string}`
      : OtherTagKeys<FieldOfCases<Union, Head>, Rest, `${Behind}${Head}.`>
    : Key extends Exclude<FieldNames<ObjectsIn<Union>>, TagKeysOfEach<ObjectsIn<Union>>>
      ? `The key ${Quoted<Key>} has no literal values, so it cannot tell the cases apart`
      : Behind extends ''
        ? TagKeysOfEach<ObjectsIn<Union>>
        : `${Behind}${KeyText<TagKeysOfEach<ObjectsIn<Union>>>}`;
  generic: never;
}

type TagKeysOfEach<Member> = Member extends unknown ? LiteralKeys<Member> : never;

/** The constraint on a union whose discriminant was taken to be `Key`. */
export type Discriminated<Union, Key> = Refuse<
  [Union, Key] extends [infer Given, infer GivenKey] ? DiscriminantMistake<Given, GivenKey> : never
>;

/** `never` if `Key` is one key, or if none is needed. */
export type DiscriminantMistake<Union, Key> = [Key] extends [never]
  ? true extends IsAny<Union> | ([ObjectsIn<Union>] extends [never] ? true : false)
    ? never
    : [TextTagsOfEach<ObjectsIn<Union>>] extends [never]
      ? Mistake<'No discriminant. Every object member needs', 'one shared, required key with literal values'>
      : Mistake<
          'A member has no literal tag. Pass the key as the last argument',
          Spelled<PreferConventionalTag<TextTagsOfEach<ObjectsIn<Union>>>>
        >
  : IsUnion<Key> extends true
    ? Mistake<'Ambiguous discriminant. Pass one of these as the last argument', Spelled<Key>>
    : never;

type TextTagsOfEach<Member> = Member extends unknown ? TextKeys<Member, LiteralKeys<Member>> : never;

/** The keys that a patch of a union must keep, to say which case it is for. `never` for a single object. */
export type VaryingTags<Union> =
  IsUnion<Union> extends true ? VaryingTagsAmong<PatchedAsObjects<Union>, LiteralKeys<PatchedAsObjects<Union>>> : never;

/** Released code leaves the tag out of a patch where a branded id stands beside the objects, so the id counts here. */
type PatchedAsObjects<Union> = [Union] extends [object] ? Union : Exclude<Union, NonObject>;

export type VaryingTagsAmong<Objects, Keys extends keyof Objects> = PreferConventionalTag<
  VaryingKeys<Objects, NonNullLiteralKeys<Objects, Keys>>
>;

/** The key that was given, spelt as the union spells it. */
export type OwnTagKey<Union, Key> = Key extends unknown ? KeysAsIn<ObjectsIn<Union>, Key> : never;

export type ObjectsIn<Union> = HasOnlyObjects<Union> extends true ? Union : Exclude<Union, NonObject>;

/**
 * A branded primitive extends `object` too. It counts as one only if every member has a key of its brand, which may then
 * be the tag. Asking for the shared keys spares a pass over the members.
 */
export type HasOnlyObjects<Union> = [Union] extends [object]
  ? [keyof Union] extends [KeysOfPrimitives]
    ? false
    : true
  : false;

type KeysOfPrimitives = keyof string | keyof number | NameKey;

/** It is just `Keys`, but generic code may assert that a value of the union is one of them, as released code does. */
type OrAsserted<Keys, Union> = Keys | (Keys & Union);
