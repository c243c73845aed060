import { expectTypeOf } from 'expect-type';
import type { DeepRule, MapFields } from '../../src/index.js';
import type { Cell, Cells, Errors, Money, Spies, Spy } from './rules.js';

// The top goes to no slot, and everything below it does.
expectTypeOf<MapFields<{ readonly id: 1; to?: { n: 1 } }, Errors>>().toEqualTypeOf<{
  readonly id: string;
  to?: { n?: string };
}>();
expectTypeOf<MapFields<{ n: 1 }[], Errors>>().toEqualTypeOf<{ n?: string }[]>();
expectTypeOf<MapFields<Map<1, 2>, Cells>>().toEqualTypeOf<Map<1, Cell<2>>>();
expectTypeOf<MapFields<{ a: 1 }, { field: 0 }>>().toEqualTypeOf<{ a: 0 }>();
expectTypeOf<
  [MapFields<Date | 1 | null, Errors>, MapFields<any, Cells>, MapFields<unknown, Cells>, MapFields<never, Cells>]
>().toEqualTypeOf<[Date | 1 | null, any, unknown, never]>();

// An instance is entered at the top, and is a leaf in a field.
expectTypeOf<MapFields<Money, Spies>>().toEqualTypeOf<{ plus: Spy<(other: Money) => Money> }>();
expectTypeOf<MapFields<{ price: Money }, Spies>>().toEqualTypeOf<{ price: Money }>();
expectTypeOf<MapFields<Error & { code: 1 }, Cells>['code']>().toEqualTypeOf<Cell<1>>();

// The top of a union is merged too.
type Pay = { kind: 'card'; pan: string } | { kind: 'bank' };
expectTypeOf<MapFields<Pay, { leaf: 1 }>>().toEqualTypeOf<{ kind: 1; pan: 1 } | { kind: 1 }>();
type Merged<T> = MapFields<T, { leaf: 1 }, { unions: 'merge' }>;
expectTypeOf<Merged<Pay | null>>().toEqualTypeOf<{ kind: 1; pan?: 1 } | null>();

// Generic code builds the result and indexes it, and knows that its keys are those of `T`.
interface Messages<M> extends DeepRule {
  leaf: M;
  object: Partial<this['mapped']>;
}
type FormErrors<T, M = string> = Partial<MapFields<T, Messages<M>>>;
export function useForm<T extends object, M>(values: T, key: keyof T) {
  const errors: FormErrors<T, M> = {};
  for (const name in errors) delete errors[name];
  return [errors[key], (name: keyof typeof errors) => values[name]];
}
export const byRule = <T, Rule extends DeepRule>(all: MapFields<T, Rule>, key: keyof T): unknown => all[key];
expectTypeOf<FormErrors<{ to: { n: 1 } }, 0>>().toEqualTypeOf<{ to?: { n?: 0 } }>();
// @ts-expect-error `T` may have required fields
export const blank = <T extends object>(): MapFields<T, Cells> => ({});

// @ts-expect-error the slot is `list`
export type Misspelt = MapFields<{ a: 1 }, { array: 2 }>;
// @ts-expect-error an unknown option
export type Unknown = MapFields<{ a: 1 }, { leaf: 1 }, { union: 'merge' }>;
