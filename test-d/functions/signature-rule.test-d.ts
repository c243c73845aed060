import { expectTypeOf } from 'expect-type';
import type { MapSignatures, SignatureRule } from '../../src/index.js';
import { some } from '../fixtures.js';

// A slot that is left out keeps that part, and a spread keeps optional and rest parameters.
interface Abortable extends SignatureRule {
  parameters: [signal: AbortSignal, ...this['takes']];
}
expectTypeOf<MapSignatures<(id: number, deep?: boolean, ...more: 1[]) => 1, Abortable>>().toEqualTypeOf<
  (signal: AbortSignal, id: number, deep?: boolean, ...more: 1[]) => 1
>();
expectTypeOf<MapSignatures<(id: number) => 1, { result: void }>>().toEqualTypeOf<(id: number) => void>();
expectTypeOf<MapSignatures<(id: number) => 1, { parameters: [] }>>().toEqualTypeOf<() => 1>();

// Each slot reads both inputs.
interface Swapped extends SignatureRule {
  parameters: [result: this['returns']];
  result: this['takes']['length'];
}
expectTypeOf<MapSignatures<(a: 1, b?: 2) => 3, Swapped>>().toEqualTypeOf<(result: 3) => 1 | 2>();

// A rule may be generic, and may name itself.
interface Failing<Failure> extends SignatureRule {
  result: this['returns'] | Failure;
}
expectTypeOf<MapSignatures<() => 1, Failing<Error>>>().toEqualTypeOf<() => 1 | Error>();
interface Folder {
  open(name: string): Folder;
  size(): number;
}
type Stub<Value> = Value extends Folder ? MapSignatures<Value, Chained> : Value;
interface Chained extends SignatureRule {
  result: [Stub<this['returns']>];
}
expectTypeOf(some<MapSignatures<Folder, Chained>>().open('a')[0].open('b')[0].size()).toEqualTypeOf<[number]>();

// @ts-expect-error the slot is `result`
expectTypeOf<MapSignatures<Folder, { results: void }>>();
interface Overwrites extends SignatureRule {
  returns: void;
}
// @ts-expect-error `returns` is an input
expectTypeOf<MapSignatures<Folder, Overwrites>>();
// @ts-expect-error parameters are a list
expectTypeOf<MapSignatures<Folder, { parameters: string }>>();

// Where only one overload gets no list, the function says so and cannot be called.
interface FirstAsList extends SignatureRule {
  parameters: this['takes'][0] & {};
}
// @ts-expect-error its first parameter is no list
expectTypeOf<MapSignatures<(id: number) => 1, FirstAsList>>().toBeCallableWith(1);
