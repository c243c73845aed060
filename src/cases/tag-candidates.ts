/*
 * Which keys of a union's object members could be its discriminant.
 */

import type { Equals } from '../core/basics/compare.js';
import type { FieldKeys, NameKey } from '../core/basics/keys.js';

/** Keys that vary come first, those with no `null` tag before the others. A lone case has only constant ones. */
export type TagCandidates<Objects> = [Objects] extends [never]
  ? never
  : [VaryingKeys<Objects, NonNullLiteralKeys<Objects>>] extends [never]
    ? [VaryingKeys<Objects, LiteralKeys<Objects>>] extends [never]
      ? TagsOfSingleCase<Objects>
      : VaryingKeys<Objects, LiteralKeys<Objects>>
    : VaryingKeys<Objects, NonNullLiteralKeys<Objects>>;

export type LiteralKeys<Objects, Among = unknown> = [Objects] extends [never]
  ? never
  : WithLiterals<Objects, (string extends keyof Objects ? FieldKeys<Objects> : keyof Objects) & Among>;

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
type TagsOfSingleCase<Objects, Key extends keyof Objects = NonNullLiteralKeys<Objects>> = [
  TextKeys<Objects, Key>,
] extends [never]
  ? NonBooleanKeys<Objects, Key>
  : TextKeys<Objects, Key>;

type TextKeys<Objects, Key extends keyof Objects> = Key extends unknown
  ? Objects[Key] extends string
    ? Key
    : never
  : never;

type NonBooleanKeys<Objects, Key extends keyof Objects> = Key extends unknown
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
