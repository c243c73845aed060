import { expectTypeOf } from 'expect-type';
import type { ApplyJsonMergePatch, JsonMergePatch } from '../../src/index.js';
import type { Assignable, Bag, Folder, Json, Payment, User } from '../fixtures.js';

expectTypeOf<JsonMergePatch<User>>().toEqualTypeOf<{
  readonly id?: string;
  name?: string;
  bio?: string | null;
  team?: string;
}>();
expectTypeOf<JsonMergePatch<{ a: { b: 1; c?: 2 }; rows: { x: 1 | null }[] }>>().toEqualTypeOf<{
  a?: { b?: 1; c?: 2 | null };
  rows?: { x: 1 | null }[];
}>();
expectTypeOf<JsonMergePatch<{ a: { b: 1 } | null }>>().toEqualTypeOf<{ a?: { b: 1 } }>();
expectTypeOf<JsonMergePatch<{ a?: { b: 1 | null; c?: 2; d: { e: 1 } } }>>().toEqualTypeOf<{
  a?: { b: 1; c?: 2 | null; d: { e: 1 } } | null;
}>();
expectTypeOf<JsonMergePatch<{ byId: Record<string, { a: 1 }> }>>().toEqualTypeOf<{
  byId?: Record<string, { a: 1 } | null>;
}>();
expectTypeOf<JsonMergePatch<{ pay: Payment }>>().toEqualTypeOf<{
  pay?:
    | { via: 'card'; ref: string; pan: string; readonly iban?: null }
    | { via: 'bank'; ref: string; iban: string; readonly pan?: null };
}>();
expectTypeOf<JsonMergePatch<Bag>>().toEqualTypeOf<{
  size?: number;
  readonly etag?: string | null;
  [key: string]: unknown;
}>();
expectTypeOf<
  JsonMergePatch<{ a?: { b: 1; c?: { d: 1 } }; e: { f: 1 } | null }, { assumePresent: true }>
>().toEqualTypeOf<{ a?: { b?: 1; c?: { d?: 1 } | null } | null; e?: { f?: 1 } }>();
expectTypeOf<JsonMergePatch<{ byId: Record<string, { a: 1 }> }, { assumePresent: true }>>().toEqualTypeOf<{
  byId?: Record<string, { a?: 1 } | null>;
}>();
expectTypeOf<JsonMergePatch<string | 1[] | null>>().toEqualTypeOf<string | 1[] | null>();
expectTypeOf<
  Assignable<{ parent: { name: 'a'; children: []; parent: null } }, JsonMergePatch<Folder>>
>().toEqualTypeOf<true>();
expectTypeOf<Assignable<{ parent: { name: 'a' } }, JsonMergePatch<Folder>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<{ a: { b: [1]; c: null } }, JsonMergePatch<Json>>>().toEqualTypeOf<true>();
expectTypeOf<JsonMergePatch<any>>().toEqualTypeOf<any>();
expectTypeOf<JsonMergePatch<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<JsonMergePatch<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such option
expectTypeOf<JsonMergePatch<User, { assumepresent: true }>>();

// What it promises: the outcome is still a valid target.
type Doc = {
  title: string;
  memo?: string;
  note: string | null;
  size: { w: number };
  home?: { city: string; floor?: number };
  labels: Record<string, string>;
  pay: Payment;
};
expectTypeOf<Assignable<ApplyJsonMergePatch<Doc, JsonMergePatch<Doc>>, Doc>>().toEqualTypeOf<true>();

expectTypeOf<
  Assignable<JsonMergePatch<{ a?: { b: 1 } }, { assumePresent: true }>, JsonMergePatch<{ a?: { b: 1 } }>>
>().toEqualTypeOf<false>();

// A patch that changes the case must leave nothing behind that the new case refuses.
type Admits<T, Body> = Assignable<Body, JsonMergePatch<T>>;
type Ref = { k: 'a'; ref?: number } | { k: 'b'; ref?: string };
expectTypeOf<Admits<Ref, { k: 'b' }>>().toEqualTypeOf<false>();
expectTypeOf<Admits<Ref, { k: 'b'; ref: null } | { k: 'b'; ref: 'x' } | { k: 'a'; ref: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<Admits<{ k: 'a'; ref?: 1 } | { k: 'b'; ref?: number }, { k: 'b' }>>().toEqualTypeOf<true>();
expectTypeOf<Admits<{ k: 'a'; pan: 1 } | { k: 'b'; pan?: never }, { k: 'b' }>>().toEqualTypeOf<false>();
expectTypeOf<Admits<{ k: 'a'; pan: 1 } | { k: 'b'; pan?: never }, { k: 'b'; pan: null }>>().toEqualTypeOf<true>();
type Nested = { k: 'a'; at: { n?: 1; old: 1 } } | { k: 'b'; at: { n?: 2 } };
expectTypeOf<Admits<Nested, { k: 'b'; at: {} }>>().toEqualTypeOf<false>();
expectTypeOf<Admits<Nested, { k: 'b'; at: { n: null; old: null } }>>().toEqualTypeOf<true>();
type Counts = { k: 'a'; n: number } | { k: 'b'; [key: string]: string };
expectTypeOf<Admits<Counts, { k: 'b' }>>().toEqualTypeOf<false>();
expectTypeOf<Admits<Counts, { k: 'b'; n: null }>>().toEqualTypeOf<true>();
expectTypeOf<Admits<Record<string, number> | { k: 'b'; ref?: string }, { k: 'b' }>>().toEqualTypeOf<false>();
expectTypeOf<Admits<{ at: Record<string, 1> | Record<string, 2> }, { at: { a: 2 } }>>().toEqualTypeOf<false>();
expectTypeOf<Admits<{ k: 'a'; at: unknown } | { k: 'b'; at: { n?: 1 } }, { k: 'b'; at: {} }>>().toEqualTypeOf<false>();

// A `null` inside a listed leaf deletes its field, so only an optional field takes one.
interface Price {
  amount: number;
  note: string | null;
  tax?: { rate: number | null };
}
interface Point {
  x: number;
  label?: string | null;
  marks: (1 | null)[];
}
expectTypeOf<JsonMergePatch<{ price: Price }, { leaves: Price }>>().toEqualTypeOf<{
  price?: { amount: number; note: string; tax?: { rate: number } | null };
}>();
expectTypeOf<JsonMergePatch<{ at: Point }, { leaves: Point }>>().toEqualTypeOf<{ at?: Point }>();
