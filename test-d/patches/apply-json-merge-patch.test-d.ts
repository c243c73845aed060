import { expectTypeOf } from 'expect-type';
import type { ApplyJsonMergePatch, JsonMergePatch, Simplify } from '../../src/index.js';
import type { Folder } from '../fixtures.js';

expectTypeOf<ApplyJsonMergePatch<{ readonly a: 1; b: 2 }, { b: null; c: null; d: 3 }>>().toEqualTypeOf<{
  readonly a: 1;
  d: 3;
}>();
expectTypeOf<
  ApplyJsonMergePatch<{ a: 1; b: 1; c: 1; d?: 1 }, { a?: 2; b: 2 | null; c?: null; d: 2; e?: null }>
>().toEqualTypeOf<{ a: 1 | 2; b?: 2; c?: 1; d: 2 }>();
expectTypeOf<ApplyJsonMergePatch<{ a?: { b: 1 } }, { a: { c: 2 } }>>().toEqualTypeOf<{
  a: { b: 1; c: 2 } | { c: 2 };
}>();
expectTypeOf<ApplyJsonMergePatch<{ a: { b: 1; c: 1 } }, { a?: { b: 2 } }>>().toEqualTypeOf<{ a: { b: 1 | 2; c: 1 } }>();
expectTypeOf<ApplyJsonMergePatch<Record<string, 1>, Record<string, 2 | null>>>().toEqualTypeOf<Record<string, 1 | 2>>();
expectTypeOf<ApplyJsonMergePatch<{ a: 1 }, Record<string, 1 | null>>>().toEqualTypeOf<
  Simplify<{ a?: 1 } & Record<string, 1>>
>();
expectTypeOf<ApplyJsonMergePatch<{ a: 1 } | string, { b: 2 } | null>>().toEqualTypeOf<
  { a: 1; b: 2 } | { b: 2 } | null
>();
expectTypeOf<ApplyJsonMergePatch<[1], {}>>().toEqualTypeOf<{}>();
expectTypeOf<ApplyJsonMergePatch<{ a: 1 }, [null]>>().toEqualTypeOf<[null]>();
expectTypeOf<ApplyJsonMergePatch<Folder, JsonMergePatch<Folder>>['name']>().toEqualTypeOf<string>();
expectTypeOf<ApplyJsonMergePatch<any, { a: 1 }>>().toEqualTypeOf<any>();
expectTypeOf<ApplyJsonMergePatch<unknown, { a: 1 }>>().toEqualTypeOf<{ [key: string]: unknown; a: 1 }>();
expectTypeOf<ApplyJsonMergePatch<{ a: 1 }, unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<ApplyJsonMergePatch<{ a: 1 }, any>>().toEqualTypeOf<any>();
expectTypeOf<ApplyJsonMergePatch<never, { a: 1 }>>().toEqualTypeOf<never>();

// A number and its text are one key.
expectTypeOf<keyof ApplyJsonMergePatch<{ 1: 1; a: 2 }, { '1': null }>>().toEqualTypeOf<'a'>();
