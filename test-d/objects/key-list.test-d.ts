import { expectTypeOf } from 'expect-type';
import type { KeyList } from '../../src/index.js';

type Keys = 'id' | 'name';
type NoTuple = "The type of the list does not say which keys it has. Write the list 'as const'";
declare const tag: unique symbol;

// A list with each key passes, in any order and with repeats.
expectTypeOf<KeyList<Keys, readonly ['name', 'id']>>().toEqualTypeOf<readonly Keys[]>();
expectTypeOf<KeyList<Keys, ['id', 'name', 'id']>>().toEqualTypeOf<readonly Keys[]>();
expectTypeOf<KeyList<0 | typeof tag, [typeof tag, 0]>>().toEqualTypeOf<readonly (0 | typeof tag)[]>();
expectTypeOf<KeyList<never, []>>().toEqualTypeOf<readonly never[]>();

// Each mistake names its key.
expectTypeOf<KeyList<Keys, ['id']>>().toEqualTypeOf<"Key 'name' is missing from the list">();
expectTypeOf<KeyList<Keys, []>>().toEqualTypeOf<`Key '${Keys}' is missing from the list`>();
expectTypeOf<KeyList<Keys, ['id', 'name', 'hash']>>().toEqualTypeOf<"Key 'hash' does not belong in the list">();
expectTypeOf<KeyList<never, ['id']>>().toEqualTypeOf<"Key 'id' does not belong in the list">();
expectTypeOf<KeyList<1, ['1']>>().toEqualTypeOf<readonly (1 | '1')[]>();
expectTypeOf<KeyList<Keys, ['id', 'nmae']>>().toEqualTypeOf<
  "Key 'nmae' does not belong in the list. Did you mean 'name'?" | "Key 'name' is missing from the list"
>();
expectTypeOf<KeyList<'id', ['id', null]>>().toEqualTypeOf<'The list has an item that is no key'>();

// A key counts only if the list is sure to have it.
expectTypeOf<KeyList<Keys, ['id', Keys]>>().toEqualTypeOf<"Key 'name' is missing from the list">();
expectTypeOf<KeyList<Keys, ['id', 'name'] | ['id']>>().toEqualTypeOf<"Key 'name' is missing from the list">();
expectTypeOf<KeyList<Keys, ['id', 'name'?]>>().toEqualTypeOf<NoTuple>();
expectTypeOf<KeyList<Keys, ['id', ...'name'[]]>>().toEqualTypeOf<NoTuple>();
expectTypeOf<KeyList<Keys, Keys[]>>().toEqualTypeOf<NoTuple>();
expectTypeOf<KeyList<Keys, string[]>>().toEqualTypeOf<NoTuple>();
expectTypeOf<KeyList<'id', ['id', string]>>().toEqualTypeOf<NoTuple>();
expectTypeOf<KeyList<'id', [any]>>().toEqualTypeOf<NoTuple>();
expectTypeOf<KeyList<Keys, unknown>>().toEqualTypeOf<NoTuple>();
expectTypeOf<KeyList<Keys, any>>().toEqualTypeOf<NoTuple>();
expectTypeOf<KeyList<Keys, never>>().toEqualTypeOf<NoTuple>();

// No list has every key of an index signature.
type Endless = 'No list has every key of an index signature. Give the keys by name';
expectTypeOf<KeyList<keyof Record<string, 1>, ['id']>>().toEqualTypeOf<Endless>();
expectTypeOf<KeyList<any, ['id']>>().toEqualTypeOf<Endless>();
// @ts-expect-error the first argument is the keys, not the object
expectTypeOf<KeyList<{ id: 1 }, ['id']>>();

const columns = ['id', 'name'] as const;
columns satisfies KeyList<Keys, typeof columns>;
// @ts-expect-error a key is missing
columns satisfies KeyList<Keys | 'mail', typeof columns>;
// @ts-expect-error a key does not belong
columns satisfies KeyList<'id', typeof columns>;

// A function can demand such a list, and read it.
function select<const List extends readonly Keys[]>(list: List & KeyList<Keys, List>): readonly Keys[] {
  return list;
}
select(['name', 'id']);
// @ts-expect-error a key is missing
select(['name']);

// The keys may wait on a type parameter.
const keysOf =
  <T>() =>
  <const List extends readonly (keyof T)[]>(list: List & KeyList<keyof T, List>): List =>
    list;
expectTypeOf(keysOf<{ readonly a?: 1; b: 2 }>()(['a', 'b'])).toEqualTypeOf<readonly ['a', 'b']>();
// @ts-expect-error an optional key is a key too
keysOf<{ a?: 1; b: 2 }>()(['b']);
