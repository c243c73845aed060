/*
 * Which keys of a union's object members could be its discriminant.
 */

import type { FieldKeys, NameKey, RunTimeNames } from '../core/basics/keys.js';
import type { IsGeneric, OnceKnown } from '../core/generic/while-generic.js';
import type { Equals, IsUnion } from '../everyday/type-tests.js';

/** Keys that vary come first, those with no `null` tag before the others. A lone case has only constant ones. */
export type TagCandidates<Objects, Keys extends keyof Objects = LiteralKeys<Objects>> = [Objects] extends [never]
  ? never
  : [VaryingKeys<Objects, NonNullLiteralKeys<Objects, Keys>>] extends [never]
    ? [VaryingKeys<Objects, Keys>] extends [never]
      ? TagsOfSingleCase<Objects, NonNullLiteralKeys<Objects, Keys>>
      : VaryingKeys<Objects, Keys>
    : VaryingKeys<Objects, NonNullLiteralKeys<Objects, Keys>>;

/**
 * The keys that may hold the tag. A field whose type is a type parameter is taken for a payload, if another key varies
 * or is the text of a lone case. Otherwise, or if that field has a likelier name, the answer waits for the parameter.
 *
 * `{ status: 'ok'; data: T } | { status: 'lost'; data: null }` gives `'status'`, and `{ op: A } | { op: B }` waits.
 */
export type PossibleTags<Objects, Payloads = GenericFields<Objects, NamedKeys<Objects>>> = [Payloads] extends [never]
  ? LiteralKeys<Objects>
  : PreferConventionalTag<SureTags<Objects, OtherLiteralKeys<Objects, Payloads>> | Payloads> extends Payloads
    ? LiteralKeys<Objects>
    : OtherLiteralKeys<Objects, Payloads>;

type GenericFields<Objects, Key extends keyof Objects> = Key extends unknown
  ? IsGeneric<Objects[Key], Key> extends true
    ? Key
    : never
  : never;

type OtherLiteralKeys<Objects, Payloads> = LiteralKeys<Objects, Exclude<NamedKeys<Objects>, Payloads>>;

type SureTags<Objects, Keys extends keyof Objects> =
  IsUnion<Objects> extends true ? VaryingKeys<Objects, Keys> : TextKeys<Objects, Keys>;

type NamedKeys<Objects> = string extends keyof Objects ? FieldKeys<Objects> : keyof Objects;

/** `PreferConventionalTag<'colour' | 'tag' | 'type'>` gives `'type'`. */
export type PreferConventionalTag<Keys, Names = ['kind', 'type', 'tag', '_tag', '__typename']> = Names extends [
  infer Name,
  ...infer Rest,
]
  ? Name extends RunTimeNames<Keys>
    ? OnceKnown<Keys, Extract<Keys, Name>, Name>
    : PreferConventionalTag<Keys, Rest>
  : Keys;

export type LiteralKeys<Objects, Among = unknown> = [Objects] extends [never]
  ? never
  : WithLiterals<Objects, NamedKeys<Objects> & Among>;

type WithLiterals<Objects, Key extends keyof Objects> = Key extends NameKey
  ? never
  : IsLiteral<NonNullable<Objects[Key]>> extends true
    ? Key
    : never;

/** The literal keys that never hold `null` or `undefined`. */
export type NonNullLiteralKeys<Objects, Key extends keyof Objects = LiteralKeys<Objects>> = Key extends unknown
  ? [Objects[Key]] extends [{}]
    ? Key
    : never
  : never;

/** Where nothing varies, a string is a likelier tag than a constant such as `version: 1`, and a flag is none. */
type TagsOfSingleCase<Objects, Key extends keyof Objects> = [TextKeys<Objects, Key>] extends [never]
  ? NonBooleanKeys<Objects, Key>
  : TextKeys<Objects, Key>;

export type TextKeys<Objects, Key extends keyof Objects> = Key extends unknown
  ? Objects[Key] extends string
    ? Key
    : never
  : never;

type NonBooleanKeys<Objects, Key extends keyof Objects> = Key extends unknown
  ? boolean extends Objects[Key]
    ? never
    : Key
  : never;

/**
 * Tags are compared as text, since `number` itself is assignable to a numeric enum.
 * `IsLiteral<'a' | 1>` gives `true`.
 */
export type IsLiteral<Tags> = unknown extends Tags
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

export type VaryingKeys<Objects, Key extends keyof Objects> = Key extends unknown
  ? [NarrowerMembers<Objects, Key, Objects[Key]>] extends [never]
    ? never
    : Key
  : never;

type NarrowerMembers<Member, Key extends keyof Member, Tags> = Member extends unknown
  ? [Tags] extends [Member[Key]]
    ? never
    : true
  : never;
