/** The rows of `docs/switching.md`. `npm test` compiles each against the peer. */

export type Peer = 'type-fest' | 'ts-essentials' | 'utility-types';

export interface Row {
  /** Their type and ours, where `T` stands for an input and `K` for a key of it. */
  theirs: string;
  ours: string;
  /** Inputs on which the two agree. */
  same: readonly string[];
  /** An input on which they do not, and how ours differs. `switching-differences.ts` has the shared inputs. */
  differs?: readonly [input: string, note: string];
}

/** The types that the inputs are made of. Each object has the key `K`. */
export const inputs = `type K = 'a';
interface Flat { a: string; b?: number; readonly c: boolean | null }
interface Loose { a?: string; readonly b?: number }
interface Locked { readonly a: string; readonly b: number }
interface Tree { a: { b: string; c: { d?: number } }; readonly e?: { readonly f: 1 } }
interface Rows { a: { b: 1; c?: 2 }[] }
interface Snake { a: 1; user_id: { first_name: 2 } }
interface Camel { a: 1; userId: { firstName: 2 } }
interface Bag { a: string; b: number; [key: string]: unknown }
type Either = { a: 1; b: 2 } | { a: 3; c: 4 };
declare class Amount { sign?: 1; digits: number[]; toJSON(): string }
interface Priced { a: Amount }
interface Cyclic { a: { b: 1; c?: Cyclic }; readonly next_one?: Cyclic }`;

const flat = ['Flat', 'Loose', 'Locked'];
const trees = ['Flat', 'Tree'];
const scalar = ['Priced', 'A `Decimal` or another scalar stays whole.'] as const;
const optionalField = ['Loose', 'An optional field counts by its declared type.'] as const;

function row(theirs: string, ours: string, same: readonly string[], differs?: Row['differs']): Row {
  return differs ? { theirs, ours, same, differs } : { theirs, ours, same };
}

export const rows: Readonly<Record<Peer, readonly Row[]>> = {
  'type-fest': [
    row('Except<T, K>', 'OmitNamed<T, K>', [...flat, 'Bag']),
    row('DistributedOmit<T, K>', 'OmitNamed<T, K>', [...flat, 'Either', 'Bag']),
    row('DistributedPick<T, K>', 'PickNamed<T, K>', [...flat, 'Either']),
    row('SetOptional<T, K>', 'Partial<T, K>', [...flat, 'Either']),
    row('SetRequired<T, K>', 'Required<T, K>', [...flat, 'Either']),
    row('SetReadonly<T, K>', 'Readonly<T, K>', [...flat, 'Either']),
    row('SetNonNullable<T>', 'NonNull<T>', flat),
    row('Writable<T>', 'Writable<T>', [...flat, 'ReadonlySet<1>']),
    row('Simplify<T>', 'Simplify<T>', [...flat, 'Flat & Tree["a"]']),
    row('Merge<T, { a: 0 }>', 'Merge<T, { a: 0 }>', [...flat, 'Bag']),
    row('OverrideProperties<T, { a: 0 }>', 'Override<T, { a: 0 }>', flat),
    row(
      'SetFieldType<T, K, 0>',
      'Override<T, { a: 0 }>',
      ['Flat'],
      ['Loose', 'The field takes the modifiers that you write.'],
    ),
    row('Spread<T, { a?: 0 }>', 'ApplyPatch<T, { a?: 0 }>', ['Snake', 'Rows']),
    row('MergeDeep<T, { a: { z: 0 } }>', 'ApplyPatch<T, { a: { z: 0 } }, { deep: true }>', [
      'Snake',
      '{ a: { b: 1 } }',
    ]),
    row('MergeExclusive<T, { z: 1 }>', 'Exclusive<T | { z: 1 }>', ['{ a: 1 }', '{ a: 1; b?: 2 }']),
    row('Schema<T, 0>', 'MapDeep<T, { leaf: 0 }>', ['Snake', 'Rows'], scalar),
    row('PartialDeep<T>', 'PartialDeep<T>', [...trees, 'Rows', 'unknown'], scalar),
    row('RequiredDeep<T>', 'RequiredDeep<T>', [...trees, 'Rows'], scalar),
    row('ReadonlyDeep<T>', 'ReadonlyDeep<T>', [...trees, 'Rows'], scalar),
    row('WritableDeep<T>', 'WritableDeep<T>', [...trees, 'Rows']),
    row("PickDeep<T, 'a.b'>", "PickDeep<T, 'a.b'>", ['Tree', '{ a?: { b: 1; c: 2 } }']),
    row("OmitDeep<T, 'a.b'>", "OmitDeep<T, 'a.b'>", ['Tree', '{ a?: { b: 1; c: 2 } }']),
    row("SetRequiredDeep<T, 'a.c'>", "RequiredAt<T, 'a.c'>", ['Tree', '{ a: { b?: 1; c?: 2 } }']),
    row("SetNonNullableDeep<T, 'a.b'>", "NonNullAt<T, 'a.b'>", ['Tree', '{ a: { b: 1 | null; c: 2 | null } }']),
    row("Get<T, 'a.0.b'>", "ValueAt<T, 'a.0.b', { strict: true }>", ['Rows', '{ a: [{ b: 1 }] }']),
    row('Paths<T>', 'Paths<T>', [...trees, 'Rows'], scalar),
    row(
      'Jsonify<T>',
      'Jsonify<T>',
      [...trees, 'Priced', '{ a: Date[] }'],
      ['{ a: bigint }', 'A `bigint` gives a type that names the cause, not `never`.'],
    ),
    row('ValueOf<T>', 'ValueOf<T>', ['Locked', 'Snake']),
    row('Entries<T>', 'Entries<T>', ['{ a: 1 }', 'Map<1, 2>', 'Locked']),
    row('KeysOfUnion<T>', 'KeysOf<T>', [...flat, 'Either']),
    row('RequiredKeysOf<T>', 'RequiredKeys<T>', flat),
    row('OptionalKeysOf<T>', 'OptionalKeys<T>', flat),
    row('ReadonlyKeysOf<T>', 'ReadonlyKeys<T>', flat),
    row('WritableKeysOf<T>', 'WritableKeys<T>', flat),
    row('ConditionalKeys<T, string>', 'KeysByValue<T, string>', ['Flat', 'Locked'], optionalField),
    row('ConditionalPick<T, string>', 'PickByValue<T, string>', ['Flat', 'Locked'], optionalField),
    row('ConditionalExcept<T, string>', 'OmitByValue<T, string>', ['Flat', 'Locked'], optionalField),
    row('RequireAtLeastOne<T>', 'AtLeastOne<T>', ['Loose', 'Locked']),
    row('RequireExactlyOne<T>', 'ExactlyOne<T>', ['{ a?: 1; b?: 2 }', '{ a: 1; b: 2 }']),
    row('RequireAllOrNone<T>', 'AllOrNone<T>', ['{ a?: 1; b?: 2 }', '{ a: 1; b: 2 }']),
    row('ExclusifyUnion<T>', 'Exclusive<T>', ['Either', 'Flat']),
    row('CamelCasedProperties<T>', "RenameAll<T, 'camelCase'>", ['Snake', 'Camel', '{ _id: 1 }']),
    row('SnakeCasedPropertiesDeep<T>', "RenameAll<T, 'snake_case', { deep: true }>", ['Snake', 'Camel'], scalar),
  ],
  'ts-essentials': [
    row('StrictOmit<T, K>', 'OmitNamed<T, K>', [...flat, 'Either', 'Bag']),
    row('MarkOptional<T, K>', 'Partial<T, K>', [...flat, 'Either']),
    row('MarkRequired<T, K>', 'Required<T, K>', [...flat, 'Either']),
    row('MarkReadonly<T, K>', 'Readonly<T, K>', [...flat, 'Either']),
    row('MarkWritable<T, K>', 'Writable<T, K>', [...flat, 'Either']),
    row('Writable<T>', 'Writable<T>', flat, ['ReadonlySet<1>', 'A readonly set or map becomes a writable one.']),
    row('Prettify<T>', 'Simplify<T>', flat),
    row('Merge<T, { a: 0 }>', 'Merge<T, { a: 0 }>', flat),
    row('DeepPartial<T>', 'PartialDeep<T>', trees, scalar),
    row('DeepRequired<T>', 'RequiredDeep<T>', [...trees, 'Rows'], scalar),
    row('DeepReadonly<T>', 'ReadonlyDeep<T>', [...trees, 'Rows'], scalar),
    row('DeepWritable<T>', 'WritableDeep<T>', [...trees, 'Rows']),
    row('DeepPick<T, { a: { b: true } }>', "PickDeep<T, 'a.b'>", ['Tree', '{ a: { b: 1; c: 2 }; d: 3 }']),
    row('DeepOmit<T, { a: { b: true } }>', "OmitDeep<T, 'a.b'>", ['Tree', '{ a: { b: 1; c: 2 }; d: 3 }']),
    row("PathValue<T, 'a.b'>", "ValueAt<T, 'a.b'>", ['Tree', '{ a?: { b: 1 } }']),
    row('Paths<T>', 'Paths<T>', trees, scalar),
    row('ValueOf<T>', 'ValueOf<T>', ['Locked', '1[]']),
    row('RequiredKeys<T>', 'RequiredKeys<T>', flat),
    row('OptionalKeys<T>', 'OptionalKeys<T>', flat),
    row('ReadonlyKeys<T>', 'ReadonlyKeys<T>', flat),
    row('WritableKeys<T>', 'WritableKeys<T>', flat),
    row('PickKeys<T, string>', 'KeysByValue<T, string>', ['Flat', 'Locked'], optionalField),
    row('PickProperties<T, string>', 'PickByValue<T, string>', ['Flat', 'Locked'], optionalField),
    row('OmitProperties<T, string>', 'OmitByValue<T, string>', ['Flat', 'Locked'], optionalField),
    row('XOR<T, { z: 1 }>', 'Exclusive<T | { z: 1 }>', ['{ a: 1 }', '{ a: 1; b?: 2 }']),
  ],
  'utility-types': [
    row('Optional<T, K>', 'Partial<T, K>', flat),
    row('Required<T, K>', 'Required<T, K>', flat),
    row('Mutable<T>', 'Writable<T>', flat),
    row('Assign<T, { a: 0 }>', 'Merge<T, { a: 0 }>', flat),
    row('Overwrite<T, { a: 0 }>', 'Override<T, { a: 0 }>', flat),
    row('DeepPartial<T>', 'PartialDeep<T>', trees, ['{ a: Date }', 'Dates and other leaves stay whole.']),
    row('DeepRequired<T>', 'RequiredDeep<T>', trees, scalar),
    row('DeepReadonly<T>', 'ReadonlyDeep<T>', trees, scalar),
    row('DeepNonNullable<T>', 'RequiredDeep<T, { nonNull: true }>', trees, scalar),
    row('ValuesType<T>', 'ValueOf<T>', ['Locked', '1[]']),
    row('RequiredKeys<T>', 'RequiredKeys<T>', flat),
    row('OptionalKeys<T>', 'OptionalKeys<T>', flat),
    row('ReadonlyKeys<T>', 'ReadonlyKeys<T>', flat),
    row('MutableKeys<T>', 'WritableKeys<T>', flat),
    row('PickByValue<T, string>', 'PickByValue<T, string>', ['Flat', 'Locked'], optionalField),
    row('OmitByValue<T, string>', 'OmitByValue<T, string>', ['Flat', 'Locked'], optionalField),
  ],
};
