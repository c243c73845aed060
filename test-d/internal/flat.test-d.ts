import { expectTypeOf } from 'expect-type';
import type { AllOptional, Flat } from '../../src/internal/flat.js';

expectTypeOf<Flat<{ a: 1 } & { b?: 2 }>>().toEqualTypeOf<{ a: 1; b?: 2 }>();
expectTypeOf<AllOptional<Record<string, 1>>>().toEqualTypeOf<Record<string, 1>>();
