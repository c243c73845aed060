import type { Anonymous } from '../internal/anonymous.js';
import type { Equals, IsAny, IsUnion } from '../internal/compare.js';
import type { FieldKeys, NameKey } from '../internal/keys.js';
import type { Mistake, Refuse, Spelled } from '../internal/mistake.js';
import type { Primitive } from '../internal/primitive.js';
import type { WhileGeneric } from '../internal/while-generic.js';

/**
 * The key that tells the members of a union apart: one that every object member has, with literal values that vary.
 *
 * Among several, `kind`, `type`, `tag`, `_tag` and `__typename` win in that order. If none of these is among them the
 * result is all the candidates, and the other case types ask for the key as their last argument. With no candidate
 * it is `never`.
 *
 * @example
 * ```ts
 * type Key = Discriminant<{ via: 'card'; version: 1 } | { via: 'bank'; version: 1 } | null>;
 * //=> 'via'
 * ```
 */
export type Discriminant<Union> = Conventional<Candidates<ObjectsIn<Union>>> & PropertyKey;

/**
 * The keys that can serve as the discriminant of a union: the constraint on the last argument of the case types.
 *
 * @example
 * ```ts
 * type Keys = TagKeys<{ shape: 'dot'; colour: 'red'; size: number } | { shape: 'line'; colour: 'blue'; size: number }>;
 * //=> 'shape' | 'colour'
 * ```
 */
export type TagKeys<Union> = Anonymous<
  (LiteralKeys<ObjectsIn<Union>> | WhileGeneric<Union, PropertyKey>) & PropertyKey
>;

/** The constraint on a union whose discriminant was taken to be `Key`. */
export type Discriminated<Union, Key> = Refuse<
  [Union, Key] extends [infer Given, infer GivenKey] ? DiscriminantMistake<Given, GivenKey> : never
>;

/** `never` if `Key` is one key, or if none is needed. */
export type DiscriminantMistake<Union, Key> = [Key] extends [never]
  ? true extends IsAny<Union> | ([ObjectsIn<Union>] extends [never] ? true : false)
    ? never
    : Mistake<'No discriminant. Every object member needs', 'one shared, required key with literal values'>
  : IsUnion<Key> extends true
    ? Mistake<'Ambiguous discriminant. Pass one of these as the last argument', Spelled<Key>>
    : never;

/** The keys that a patch of a union must keep, to say which case it is for. `never` for a single object. */
export type VaryingTags<Union> =
  IsUnion<Union> extends true ? Conventional<VaryingKeys<ObjectsIn<Union>, SolidKeys<ObjectsIn<Union>>>> : never;

export type ObjectsIn<Union> = [Union] extends [object] ? Union : Exclude<Union, Primitive>;

/** Keys that vary come first, those with no `null` tag before the others. A lone case has only constant ones. */
type Candidates<Objects> = [Objects] extends [never]
  ? never
  : [VaryingKeys<Objects, SolidKeys<Objects>>] extends [never]
    ? [VaryingKeys<Objects, LiteralKeys<Objects>>] extends [never]
      ? LoneTags<Objects>
      : VaryingKeys<Objects, LiteralKeys<Objects>>
    : VaryingKeys<Objects, SolidKeys<Objects>>;

type Conventional<Keys, Names = ['kind', 'type', 'tag', '_tag', '__typename']> = Names extends [
  infer Name,
  ...infer Rest,
]
  ? Name extends Keys
    ? Name
    : Conventional<Keys, Rest>
  : Keys;

type LiteralKeys<Objects> = [Objects] extends [never]
  ? never
  : WithLiterals<Objects, string extends keyof Objects ? FieldKeys<Objects> : keyof Objects>;

type WithLiterals<Objects, Key extends keyof Objects> = Key extends NameKey
  ? never
  : IsLiteral<NonNullable<Objects[Key]>> extends true
    ? Key
    : never;

/** The literal keys that never hold `null` or `undefined`. */
type SolidKeys<Objects, Key extends keyof Objects = LiteralKeys<Objects>> = Key extends unknown
  ? [Objects[Key]] extends [{}]
    ? Key
    : never
  : never;

/** Where nothing varies, a string is a likelier tag than a constant such as `version: 1`, and a flag is none. */
type LoneTags<Objects, Key extends keyof Objects = SolidKeys<Objects>> = [TextKeys<Objects, Key>] extends [never]
  ? NotFlags<Objects, Key>
  : TextKeys<Objects, Key>;

type TextKeys<Objects, Key extends keyof Objects> = Key extends unknown
  ? Objects[Key] extends string
    ? Key
    : never
  : never;

type NotFlags<Objects, Key extends keyof Objects> = Key extends unknown
  ? boolean extends Objects[Key]
    ? never
    : Key
  : never;

/** Tags are compared as text, since `number` itself is assignable to a numeric enum. */
type IsLiteral<Tags> = unknown extends Tags
  ? false
  : [Tags] extends [string | number | bigint | boolean]
    ? `${number}` extends `${Tags}`
      ? IsComputedEnum<Tags>
      : {} extends Record<`${Tags}`, 0>
        ? IsComputedEnum<Tags>
        : true
    : [Tags] extends [symbol]
      ? symbol extends Tags
        ? false
        : true
      : false;

/** Members of an enum whose values the compiler does not know. */
type IsComputedEnum<Tags> = [Tags, number, Equals<Tags, number>] extends [number, Tags, false] ? true : false;

type VaryingKeys<Objects, Key extends keyof Objects> = Key extends unknown
  ? [NarrowerMembers<Objects, Key, Objects[Key]>] extends [never]
    ? never
    : Key
  : never;

type NarrowerMembers<Member, Key extends keyof Member, Tags> = Member extends unknown
  ? [Tags] extends [Member[Key]]
    ? never
    : true
  : never;
