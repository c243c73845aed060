import type { VaryingTags } from '../cases/discriminant.js';
import type { FieldAt, FieldKeys, InheritedAt, KeysAsIn, NameKey, ValueWhenPresent } from '../core/basics/keys.js';
import type { OptionalOutline, Outline, OutlineWithout, RequiredOutlineOf } from '../core/basics/outline.js';
import type { Anything, NonObject, Nullish } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { AcceptWhileGeneric } from '../core/generic/while-generic.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with at least one of `Keys` given, or of all its fields. A key that holds `undefined` does not count.
 *
 * Use it to refuse an empty patch or an empty filter.
 *
 * Without `Keys`, a union's tag and sealed fields are left out of the rule. A member of a union that has none of the
 * keys stays as it is.
 *
 * @see {@link ExactlyOne}, which also refuses two, and {@link AllOrNone}.
 * @example
 * ```ts
 * type Contact = AtLeastOne<{ name: string; mail?: string; phone?: string }, 'mail' | 'phone'>;
 * //=> { name: string; mail: string; phone?: string } | { name: string; mail?: string; phone: string }
 * ```
 */
export type AtLeastOne<T extends NotModel<T>, Keys extends KeysOf<T> = any> = [T, Keys, GivenValues<T, Keys>] extends [
  unknown,
  unknown,
  unknown,
]
  ? ReadableUnderKeyRule<T, Keys, 'some'> | AcceptWhileGeneric<T, Extract<T, Nullish>>
  : never;

/**
 * `T` with exactly one of `Keys` given, or of all its fields. A key that holds `undefined` does not count.
 *
 * Use it for alternatives, such as a URL or a file.
 *
 * Without `Keys`, a union's tag and sealed fields are left out of the rule. A member of a union that has none of the
 * keys stays as it is.
 *
 * @see {@link AtLeastOne}, which allows several, and {@link Exclusive}, for a union of objects.
 * @example
 * ```ts
 * type Source = ExactlyOne<{ url?: string; file?: string }>;
 * //=> { url: string; file?: never } | { url?: never; file: string }
 * ```
 */
export type ExactlyOne<T extends NotModel<T>, Keys extends KeysOf<T> = any> = [T, Keys, GivenValues<T, Keys>] extends [
  unknown,
  unknown,
  unknown,
]
  ? ReadableUnderKeyRule<T, Keys, 'one'> | AcceptWhileGeneric<T, Extract<T, Nullish>>
  : never;

/**
 * `T` with all of `Keys` given or none of them. Without `Keys` it covers all its fields.
 *
 * Use it for fields that make sense only together, such as a latitude and a longitude.
 *
 * Without `Keys`, a union's tag and sealed fields are left out of the rule. A member of a union that has none of the
 * keys stays as it is.
 *
 * @see {@link AtLeastOne} and {@link ExactlyOne}, for other rules.
 * @example
 * ```ts
 * type Place = AllOrNone<{ name: string; lat?: number; lon?: number }, 'lat' | 'lon'>;
 * //=> { name: string; lat: number; lon: number } | { name: string; lat?: never; lon?: never }
 * ```
 */
export type AllOrNone<T extends NotModel<T>, Keys extends KeysOf<T> = any> = [T, Keys, GivenValues<T, Keys>] extends [
  unknown,
  unknown,
  unknown,
]
  ? ReadableUnderKeyRule<T, Keys, 'all'> | AcceptWhileGeneric<T, Extract<T, Nullish>>
  : never;

/** With no keys listed, the rule depends on the fields. Until they are known, the type keeps its own name. */
type GivenValues<T, Keys> = unknown extends Keys ? (T extends object ? ValuesAtNames<T, FieldKeys<T>> : never) : never;

type ValuesAtNames<T, Key> = Key extends unknown ? FieldAt<T, Key> : never;

/** With no keys listed, the rule leaves out a union's tag, and the fields that can hold nothing. */
type UnderKeyRule<T, Keys, Tags, Rule> = Anything extends T
  ? T
  : T extends NonObject
    ? T
    : ByRuleWhenKnown<
        T,
        (unknown extends Keys ? KeysThatCanBeGiven<T, Exclude<FieldKeys<T>, NameKey | Tags>> : KeysAsIn<T, Keys>) &
          keyof T,
        Rule
      >;

/** Under any rule the fields are those of `T`. Generic code can rely on that while the rest waits. */
type ReadableUnderKeyRule<T, Keys, Rule> = [T, Keys, true] extends [unknown, unknown, infer Known]
  ? UnderKeyRule<T, Keys, VaryingTags<T>, Rule> & (Known extends true ? unknown : Partial<T>)
  : never;

/** The keys wait if a field's type is a type parameter. */
type ByRuleWhenKnown<T, Keys extends keyof T, Rule> = [Keys, true] extends [unknown, infer Known]
  ? Known extends true
    ? ByRule<T, Keys, Rule>
    : Partial<T>
  : never;

type KeysThatCanBeGiven<T, Key> = Key extends unknown ? ([GivenValue<T, Key>] extends [never] ? never : Key) : never;

type ByRule<T, Keys extends keyof T, Rule, Loose = Outline<OptionalOutline<T> & OutlineWithout<T, Keys>>> = [
  Keys,
] extends [never]
  ? T
  : Rule extends 'all'
    ? Choice<T, Loose, Keys, never> | Choice<T, Loose, never, Keys>
    : EachChoice<T, Loose, Keys, Rule extends 'one' ? Keys : never>;

type EachChoice<T, Loose, Key extends keyof T, Absent> = Key extends unknown ? Choice<T, Loose, Key, Absent> : never;

/** An absent field may still be present as `undefined`, where `T` allows that. */
type Choice<T, Loose, Chosen extends keyof T, Absent> = [
  {
    [Key in keyof (Loose & RequiredOutlineOf<T, Chosen>)]: Key extends Chosen
      ? GivenValue<T, Key>
      : Key extends Absent
        ? Extract<ValueWhenPresent<T, Key>, undefined> | InheritedAt<Key>
        : FieldAt<T, Key>;
  },
][0];

type GivenValue<T, Key, Value = ValueWhenPresent<T, Key>> = Anything extends Value
  ? Value & ({} | null)
  : Exclude<Value, undefined>;
