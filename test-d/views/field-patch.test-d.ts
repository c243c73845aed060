import { expectTypeOf } from 'expect-type';
import type { CasePayload, FieldPatch } from '../../src/index.js';

// A field patch is a tagged union, which generic code can build.
expectTypeOf<FieldPatch<1 | null>>().toEqualTypeOf<{ kind: 'ignore' } | { kind: 'update'; value: 1 | null }>();
expectTypeOf<CasePayload<FieldPatch<any>, 'update'>>().toEqualTypeOf<{ value: any }>();
export const set = <T>(value: T): FieldPatch<T> => ({ kind: 'update', value });
