import { expectTypeOf } from 'expect-type';
import type { ApplyPatch, ApplyPatchOptions, Diff, MergeOptions, MergePatches } from '../../src/index.js';

type Skip = { skipUndefined: true };
type Join = { arrays: 'join' };
type Deep<Options> = Options & { deep: true };

// With `skipUndefined`, a field that is `undefined` leaves the old value. A `null` is still written.
expectTypeOf<ApplyPatch<{ a: 1; b: 1; c: 1 }, { a: 2 | undefined; b: undefined; c: null }, Skip>>().toEqualTypeOf<{
  a: 1 | 2;
  b: 1;
  c: null;
}>();
expectTypeOf<
  ApplyPatch<{ a: 1; b?: 1 }, { a?: 2 | undefined; b?: 2 | undefined; c: 3 | undefined }, Skip>
>().toEqualTypeOf<{ a: 1 | 2; b?: 1 | 2; c?: 3 }>();
expectTypeOf<ApplyPatch<{ a: 1 }, Record<string, 2 | undefined>, Skip>['a']>().toEqualTypeOf<1 | 2>();
expectTypeOf<MergePatches<{ a: 1 }, { a: undefined }, Skip>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<ApplyPatch<{ a: 1 }, { a: undefined }, { skipUndefined: false }>>().toEqualTypeOf<{ a: undefined }>();

// A deep merge skips at every level, but copies `undefined` to a key that the target lacks.
expectTypeOf<
  ApplyPatch<{ db: { host: 'a'; port: 1 } }, { db: { host: undefined; port: 2 } | undefined }, Deep<Skip>>
>().toEqualTypeOf<{ db: { host: 'a'; port: 1 | 2 } }>();
expectTypeOf<ApplyPatch<{ a: 1 }, { b: 2 | undefined }, Deep<Skip>>>().toEqualTypeOf<{ a: 1; b?: 2 | undefined }>();

// With `'join'`, two lists at one key are joined. Anything else is replaced.
expectTypeOf<
  ApplyPatch<{ a: readonly 1[]; b: [1]; c: 1 | 1[]; d: 1[] }, { a: 2[]; b: [2, 3]; c: 2[]; d: 2; e: 2[] }, Join>
>().toEqualTypeOf<{ a: (1 | 2)[]; b: [1, 2, 3]; c: 2[] | (1 | 2)[]; d: 2; e: 2[] }>();
expectTypeOf<ApplyPatch<{ a: [1?]; b?: [1] }, { a: [2]; b: [2] }, Join>>().toEqualTypeOf<{
  a: (1 | 2)[];
  b: [2] | [1, 2];
}>();
expectTypeOf<ApplyPatch<{ a: { b: [1] } }, { a?: { b: [1] } }, Deep<Join>>>().toEqualTypeOf<{
  a: { b: [1] | [1, 1] };
}>();
expectTypeOf<ApplyPatch<{ a: { b: [1] } }, { a: { b: [2] } }, Join>>().toEqualTypeOf<{ a: { b: [2] } }>();
expectTypeOf<MergePatches<[1], [2], Deep<Join>>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<ApplyPatch<{ at: [1, 1] }, { at: [2, 2] }, { arrays: 'join'; leaves: [number, number] }>>().toEqualTypeOf<{
  at: [2, 2];
}>();

// Recursion, and the types that say nothing.
interface Menu {
  title: string;
  tags: string[];
  next?: Menu;
}
interface MenuChange {
  title?: string | undefined;
  tags?: 1[];
  next?: MenuChange;
}
type Changed = ApplyPatch<Menu, MenuChange, Deep<Skip & Join>>;
expectTypeOf<Changed['tags']>().toEqualTypeOf<string[] | (string | 1)[]>();
expectTypeOf<Changed['title']>().toEqualTypeOf<string>();
expectTypeOf<Changed['next']>().toExtend<{ next?: { tags?: (string | 1)[] } } | undefined>();
expectTypeOf<ApplyPatch<{ a: unknown; b: any }, { a: 1[]; b: 1[] }, Join>>().toEqualTypeOf<{
  a: unknown[];
  b: any[];
}>();
expectTypeOf<ApplyPatch<{ a: 1 }, { a: unknown }, Skip>>().toEqualTypeOf<{ a: unknown }>();
expectTypeOf<ApplyPatch<any, { a: 1 }, Skip>>().toEqualTypeOf<any>();
expectTypeOf<ApplyPatch<never, { a: 1 }, Deep<Join>>>().toEqualTypeOf<never>();

// Generic code passes either type of options on.
type Shared<Options extends MergeOptions> = ApplyPatch<{ a: 1 }, { a: 2 }, Options>;
type Any<Options extends ApplyPatchOptions> = MergePatches<{ a: [1] }, { a: [2] }, Options>;
expectTypeOf<[Shared<{ deep: true }>, Any<Join>]>().toEqualTypeOf<[{ a: 2 }, { a: [1, 2] }]>();

// @ts-expect-error no such way to merge lists
expectTypeOf<ApplyPatch<{ a: 1[] }, { a: 2[] }, { arrays: 'concat' }>>();
// @ts-expect-error a difference has nothing to skip
expectTypeOf<Diff<{ a: 1 }, { a: 2 }, Skip>>();

// Neither option turns the other on.
expectTypeOf<ApplyPatch<{ a: [1] }, { a: [2] }, Skip>>().toEqualTypeOf<{ a: [2] }>();
expectTypeOf<ApplyPatch<{ a: 1 }, { a: undefined }, Join>>().toEqualTypeOf<{ a: undefined }>();
