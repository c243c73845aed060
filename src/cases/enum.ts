import type { Flat } from '../core/basics/flat.js';
import type { FieldNames, SharedKeys } from '../core/basics/keys.js';
import type { IsOn } from '../core/basics/option.js';
import type { Checked } from '../core/errors/checked.js';
import type { Mistake, Quoted, Refuse } from '../core/errors/mistake.js';
import type { IsGeneric } from '../core/generic/while-generic.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { Equals } from '../everyday/type-tests.js';

/**
 * A discriminated union from a table of cases, like an enum with payloads in Swift or Rust. Each case is tagged at
 * `Key` and holds its payload in `value`; a case written as `void` has none.
 *
 * Use it to declare a union without repeating the tag in each member.
 *
 * A case that is written as a type parameter always has a `value`, even if the argument is `void`.
 *
 * @see {@link Handlers}, to handle every case.
 * @example
 * ```ts
 * type Job = Enum<{ idle: void; running: { progress: number } }>;
 * //=> { kind: 'idle' } | { kind: 'running'; value: { progress: number } }
 * ```
 */
export type Enum<
  Cases extends CaseTable<Cases, Key, Options>,
  Key extends PropertyKey & NotPayloadKey<Key, Options> = 'kind',
  Options extends Checked<Options, EnumOptions> = {},
> = Cases extends unknown
  ? {
      [Name in keyof Cases]-?: [Name, [Required<Cases>[Name]]] extends [unknown, infer Boxed extends [unknown]]
        ? Case<Record<Key, Name>, Boxed, IsOn<Options, 'flat'>>
        : never;
    }[keyof Cases]
  : never;

/**
 * The options of `Enum`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Event = Enum<{ start: void; add: { sku: string } }, 'type', { flat: true }>;
 * //=> { type: 'start' } | { type: 'add'; sku: string }
 * ```
 */
export interface EnumOptions {
  /**
   * Put the fields of each payload beside the tag, as events and actions are written.
   * @default false
   */
  flat?: boolean;
}

/** In brackets, a type parameter is at once not `void`, so that generic code can build and read an `Option<T>`. */
type Case<Tagged, Boxed extends [unknown], IsFlat> =
  Equals<Boxed, [void]> extends true
    ? Flat<Tagged>
    : IsFlat extends true
      ? FlatCase<Tagged, Boxed[0], keyof Tagged>
      : Flat<Tagged & { value: Boxed[0] }>;

/** Generic code can build and read an intersection, but no mapped copy of a type parameter. */
type FlatCase<Tagged, Payload, Wait> =
  IsGeneric<Payload, Wait> extends true ? Flat<Tagged> & Payload : Flat<Tagged & Payload>;

type NotPayloadKey<Key, Options> = Refuse<
  [Key, IsOn<Options, 'flat'>] extends ['value', false]
    ? Mistake<`The key 'value' holds the payload. Name the tag`, 'kind'>
    : never
>;

type CaseTable<Cases, Key, Options> =
  IsOn<Options, 'flat'> extends true
    ? Refuse<[Cases] extends [infer Given] ? NotFlat<Required<Given>, Key> : never, object>
    : object;

type NotFlat<Cases, Key, Name = keyof Cases> = Name extends keyof Cases
  ? Equals<Cases[Name], void> extends true
    ? never
    : KindToWalk<Cases[Name]> extends 'data'
      ? [SharedKeys<FieldNames<Cases[Name]>, Key>] extends [never]
        ? never
        : `The case ${Quoted<Name>} has a field with the name of the tag`
      : `The case ${Quoted<Name>} has no fields to put beside the tag. Give an object or void`
  : never;
