import type { VaryingTags } from '../cases/discriminant.js';
import type { InheritedAt } from '../internal/key-table.js';
import type { FieldAt, FieldKeys, NameKey, Present } from '../internal/keys.js';
import type { NotModel } from '../internal/not-model.js';
import type { OptionalOutline, Outline, OutlineWithout, RequiredOutlineOf } from '../internal/outline.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with at least one of `Keys` given, or of all its fields. One that is present as `undefined` is not given.
 *
 * @example
 * ```ts
 * type Contact = AtLeastOne<{ name: string; mail?: string; phone?: string }, 'mail' | 'phone'>;
 * //=> { name: string; mail: string; phone?: string } | { name: string; mail?: string; phone: string }
 * ```
 */
export type AtLeastOne<T extends NotModel<T>, Keys extends KeysOf<T> = any> = [T, Keys] extends [unknown, unknown]
  ? Ruled<T, Keys, VaryingTags<T>, 'some'>
  : never;

/**
 * `T` with exactly one of `Keys` given, or of all its fields. One that is present as `undefined` is not given.
 *
 * @example
 * ```ts
 * type Source = ExactlyOne<{ url?: string; file?: string }>;
 * //=> { url: string; file?: never } | { url?: never; file: string }
 * ```
 */
export type ExactlyOne<T extends NotModel<T>, Keys extends KeysOf<T> = any> = [T, Keys] extends [unknown, unknown]
  ? Ruled<T, Keys, VaryingTags<T>, 'one'>
  : never;

/**
 * `T` with all of `Keys` given or none of them. Without `Keys` it covers all its fields.
 *
 * @example
 * ```ts
 * type Place = AllOrNone<{ name: string; lat?: number; lon?: number }, 'lat' | 'lon'>;
 * //=> { name: string; lat: number; lon: number } | { name: string; lat?: never; lon?: never }
 * ```
 */
export type AllOrNone<T extends NotModel<T>, Keys extends KeysOf<T> = any> = [T, Keys] extends [unknown, unknown]
  ? Ruled<T, Keys, VaryingTags<T>, 'all'>
  : never;

/** With no keys listed, the rule leaves out a union's tag, and the fields that can hold nothing. */
type Ruled<T, Keys, Tags, Rule> = Anything extends T
  ? T
  : T extends Primitive
    ? T
    : ByRule<T, (unknown extends Keys ? Givable<T, Exclude<FieldKeys<T>, NameKey | Tags>> : Keys) & keyof T, Rule>;

type Givable<T, Key> = Key extends unknown ? ([Given<T, Key>] extends [never] ? never : Key) : never;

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
      ? Given<T, Key>
      : Key extends Absent
        ? Extract<Present<T, Key>, undefined> | InheritedAt<Key>
        : FieldAt<T, Key>;
  },
][0];

type Given<T, Key, Value = Present<T, Key>> = Anything extends Value ? Value & ({} | null) : Exclude<Value, undefined>;
