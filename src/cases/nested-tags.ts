/*
 * A key may be a path, such as `'state.kind'`. Each case type then works on the field `state` with the key `'kind'`, and
 * puts the outcome back into its member. A key that a member really has is never read as a path.
 */

import type { FieldAt, KeySpellings, KeysAsIn, KeysOfEach, Spellings } from '../core/basics/keys.js';
import type { Outline } from '../core/basics/outline.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { UnlessGeneric } from '../core/generic/while-generic.js';
import type { Equals } from '../everyday/type-tests.js';

/** `SplitTagPath<{ a: { b: 1 } }, 'a.b'>` gives `['a', 'b']`. Any other key gives `false`. */
export type SplitTagPath<Union, Key> = Key & `${string}.${string}` extends never
  ? false
  : Key extends KeysOfEach<Union>
    ? false
    : Key extends `${infer Head}.${infer Rest}`
      ? [Head, Rest]
      : false;

export type IsTagPath<Union, Key> = UnlessGeneric<SplitTagPath<Union, Key> extends false ? false : true, Union>;

/** What the members that have the field `Head` hold there. */
export type FieldOfCases<Member, Head> = Member extends NonObject
  ? never
  : Head extends KeySpellings<Member>
    ? FieldAt<Member, Head>
    : never;

/** `Member` with only the `Kept` part of its field `Head`. A field that can no longer be missing loses its `?`. */
export type WithFieldNarrowed<Member, Head, Kept> = [Kept] extends [never]
  ? never
  : Equals<Kept, FieldAt<Member, Head>> extends true
    ? Member
    : WithField<
        Member,
        undefined extends Kept
          ? Member
          : Outline<Member> & Readonly<Record<KeysAsIn<Member, Head> & PropertyKey, unknown>>,
        Head,
        Kept
      >;

export type WithField<Member, Keys, Head, Value> = [
  { [Field in keyof Keys]: Field extends Spellings<Head> ? Value : FieldAt<Member, Field> },
][0];
