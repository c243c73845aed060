import { expectTypeOf } from 'expect-type';
import type { AnyFunction, NamedParameters, ParameterNames } from '../../src/index.js';

expectTypeOf<NamedParameters<() => void, []>>().toEqualTypeOf<{}>();
expectTypeOf<NamedParameters<(this: Date, a: 1, b?: 2, ...c: 3[]) => void, ['a', 'b', 'c']>>().toEqualTypeOf<{
  a: 1;
  b?: 2 | undefined;
  c: 3[];
}>();
expectTypeOf<NamedParameters<(a: 1 | undefined, b: any) => void, readonly ['a', 'b']>>().toEqualTypeOf<{
  a: 1 | undefined;
  b: any;
}>();
expectTypeOf<NamedParameters<(...lines: readonly string[]) => void, ['lines']>>().toEqualTypeOf<{
  lines: readonly string[];
}>();
expectTypeOf<NamedParameters<[1, ...2[], 3], ['first', 'middle', 'last']>>().toEqualTypeOf<{
  first: 1;
  middle: 2[];
  last: 3;
}>();
expectTypeOf<NamedParameters<{ (a: 1): void; (a: 2, b: 3): void }, ['a', 'b']>>().toEqualTypeOf<{ a: 2; b: 3 }>();
expectTypeOf<NamedParameters<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error one name short
expectTypeOf<NamedParameters<(a: 1, b?: 2) => void, ['a']>>();
// @ts-expect-error one name too many
expectTypeOf<NamedParameters<(a: 1) => void, ['a', 'b']>>();
// @ts-expect-error a name twice
expectTypeOf<NamedParameters<(a: 1, b: 2) => void, ['a', 'a']>>();
// @ts-expect-error no function
expectTypeOf<NamedParameters<string, []>>();
type Input<F extends AnyFunction, Names extends ParameterNames<F>> = NamedParameters<F, Names>;
expectTypeOf<Input<(a: 1) => void, ['x']>>().toEqualTypeOf<{ x: 1 }>();

// A class has named parameters too, whoever may construct it.
declare class Pump {
  private constructor(label: string, litres?: number);
  private constructor(...sizes: number[]);
}
expectTypeOf<NamedParameters<typeof Pump, ['label', 'litres']>>().toEqualTypeOf<{ label: string; litres?: number }>();
expectTypeOf<NamedParameters<typeof Pump, ['sizes']>>().toEqualTypeOf<{ sizes: number[] }>();
// @ts-expect-error no constructor has three parameters
expectTypeOf<NamedParameters<typeof Pump, ['a', 'b', 'c']>>();
// @ts-expect-error it has no signatures
expectTypeOf<NamedParameters<Function, []>>();
