import type { Equals } from '../core/basics/compare.js';
import type { Flat } from '../core/basics/flat.js';
import type { Mistake, Refuse } from '../core/errors/mistake.js';

/**
 * A discriminated union from a table of cases, like an enum with payloads in Swift or Rust. Each case is tagged at
 * `Key` and holds its payload in `value`; a case written as `void` has none.
 *
 * Use it to declare a union without repeating the tag in each member.
 *
 * @see {@link Handlers}, to handle every case.
 * @example
 * ```ts
 * type Job = Enum<{ idle: void; running: { progress: number } }>;
 * //=> { kind: 'idle' } | { kind: 'running'; value: { progress: number } }
 * ```
 */
export type Enum<Cases extends object, Key extends PropertyKey & NotPayloadKey<Key> = 'kind'> = Cases extends unknown
  ? {
      [Name in keyof Cases]-?: [Name, [Required<Cases>[Name]]] extends [unknown, infer Boxed extends [unknown]]
        ? Case<Record<Key, Name>, Boxed>
        : never;
    }[keyof Cases]
  : never;

/** In brackets, a type parameter is at once not `void`, so that generic code can build and read an `Option<T>`. */
type Case<Tagged, Boxed extends [unknown]> =
  Equals<Boxed, [void]> extends true ? Flat<Tagged> : Flat<Tagged & { value: Boxed[0] }>;

type NotPayloadKey<Key> = Refuse<
  [Key] extends ['value'] ? Mistake<`The key 'value' holds the payload. Name the tag`, 'kind'> : never
>;
