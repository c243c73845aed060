import { expectTypeOf } from 'expect-type';
import type { GetView, PartialDeep, ReadonlyDeep, RequiredDeep, Streaming } from '../../../src/index.js';

// Generic code uses a derived type of a container as a container.
type Row = { id: string };
export const none = <T extends Row>(): PartialDeep<T[]> => [];
export const widen = <T extends Row>(rows: T[]): PartialDeep<{ rows: T[] }> => ({ rows });
export const lock = <T extends Row>(rows: readonly T[]): ReadonlyDeep<readonly T[]> => rows;
export const drafts = <T extends Row>(rows: PartialDeep<T[]>): PartialDeep<T>[] => rows;
export const joined = <T extends Row>(rows: PartialDeep<T>[]): PartialDeep<T[]> => rows;
export const ids = <T extends Row>(rows: RequiredDeep<T[]>): string[] => [...rows].map((row) => row.id);
export const names = <T>(byName: ReadonlyDeep<Map<string, T>>): string[] => [...byName].map(([name]) => name);
export const count = <T>(shown: GetView<T[]>, soFar: Streaming<T[]>): number => [...shown, ...soFar].length;
// @ts-expect-error an item may lack its fields
export const whole = <T extends Row>(rows: PartialDeep<T[]>): T[] => rows;

// Nothing of the wait is left once the item is known.
type Drafts<T> = PartialDeep<T[]>;
type Shown<T> = GetView<readonly T[]>;
expectTypeOf<Drafts<Row>>().toEqualTypeOf<{ id?: string }[]>();
expectTypeOf<Drafts<string>>().toEqualTypeOf<string[]>();
expectTypeOf<Shown<Row>>().toEqualTypeOf<readonly Row[]>();

// Options that are written twice are the same options.
export const pass = <T extends Row>(shown: GetView<T, { seal: true }>): GetView<T, { seal: true }> => shown;
export const passAll = <T extends Row>(shown: GetView<T[] | null>): GetView<T[] | null> => shown;
