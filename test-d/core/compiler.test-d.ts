/**
 * The undocumented behaviours of the compiler that the library rests on, each shown with none of our types. If a new
 * compiler fails many suites, start here.
 */

import { expectTypeOf } from 'expect-type';
import { type Assignable, some } from '../fixtures.js';

// 1. An `infer` in a deferred conditional type stands for `unknown`, so only the false branch is its constraint.
type When<T> = (T extends unknown ? true : never) extends infer Ready
  ? Ready extends true
    ? 'known'
    : 'generic'
  : never;
export const readsGeneric = <T>(value: { known: 1; generic: 2 }[When<T>]): 2 => value;
expectTypeOf<When<1>>().toEqualTypeOf<'known'>();

// 2. Inference reads both branches of a conditional type, even one that is never taken.
declare function throughUnusedBranch<T>(value: When<T> extends unknown ? unknown : T): T;
expectTypeOf(throughUnusedBranch(new Date())).toEqualTypeOf<Date>();

// 3. A mapped type with `-?` makes a variance unmeasurable. The compiler then compares two types by their members.
interface Unmeasured<T> {
  keys: { [Key in keyof T]-?: 0 };
}
interface Measured<T> {
  keys: keyof T;
}
expectTypeOf<Assignable<Unmeasured<{ a: 1 }>, Unmeasured<{ a: 2 }>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Measured<{ a: 1 }>, Measured<{ a: 2 }>>>().toEqualTypeOf<false>();

// 4. A value is assigned to a deferred `X[Key]` by the constraint of `Key`, although `Key` always ends as `never`.
type Vanishing<T> = T | false extends unknown ? never : 'generic';
export const assigns = <T>(): { generic: 1 }[Vanishing<T>] => 1;
expectTypeOf<{ generic: 1 }[Vanishing<string>]>().toEqualTypeOf<never>();

// 5. Such an assignment takes the type of a setter, and a read takes that of the getter.
interface Accessors {
  get generic(): 1;
  set generic(value: 2);
}
export const writes = <T>(): Accessors[Vanishing<T>] => 2;
export const reads = <T>(value: Accessors[Vanishing<T>]): 1 => value;

// 6. A conditional type on two lists is answered at once if their items are assignable, even if those are generic.
export const answersAtOnce = <T>(): 1[] extends { generic: 1 }[Vanishing<T>][] ? 'yes' : 'no' => 'yes';

// 7. The compiler stops comparing after three like levels, if each was created after the one around it.
type Lazy<T> = T extends (infer Item)[] ? Lazy<Item>[] : T extends object ? { [Key in keyof T]: Lazy<T[Key]> } : T;
type Row = { hash: string };
type Seal = { hash?: never };
export const cutOff: Lazy<{ a: { b: { c: { d: Seal[] }[] }[] }[] }> =
  some<Lazy<{ a: { b: { c: { d: Row[] }[] }[] }[] }>>();

// 8. It compares to the end if the inner levels were created first, as the arguments of a generic type are.
interface Level<T> {
  items: T[];
}
// @ts-expect-error the hash is found
export const compared: Level<Level<Level<Level<Seal>>>> = some<Level<Level<Level<Level<Row>>>>>();
