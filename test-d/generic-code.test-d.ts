// Generic code that the generated snippets of `scripts/compatibility/` do not cover, and what must stay refused.
import { expectTypeOf } from 'expect-type';
import type {
  AtLeastOne,
  FieldsOf,
  GetView,
  Merge,
  NonNull,
  OmitByValue,
  OmitDeep,
  OmitNamed,
  Patch,
  Path,
  Paths,
  PickDeep,
  ReadonlyDeep,
  RenameAll,
  RequiredDeep,
  RequiredNonNull,
  ValueAt,
  ValueOf,
  Writable,
  WritableDeep,
} from '../src/index.js';
import type { User } from './fixtures.js';

type Cell<T> = { content: T };
type Outcome<T> = { kind: 'done'; result: T } | { kind: 'failed'; reason: string };

// A field of a deep type is that deep type of the field.
export const field = <T>(cell: ReadonlyDeep<Cell<T>>): ReadonlyDeep<T> => cell.content;
export const cell = <T>(content: RequiredDeep<T>): RequiredDeep<Cell<T>> => ({ content });
// @ts-expect-error the field is still readonly
export const thawed = <T>(locked: ReadonlyDeep<Cell<T>>): T => locked.content;
export const rows = <T>(
  row: RenameAll<T, 'camelCase', { deep: true }>,
): RenameAll<T[], 'camelCase', { deep: true }> => [row];

// A type of `this` can be written.
export class Account {
  readonly owner: string = '';
  readonly limit: number = 0;
  transfer() {
    (this as Writable<this, 'owner'>).owner = 'another';
    (this as WritableDeep<this>).limit = 1;
    // @ts-expect-error only the named key became writable
    (this as Writable<this, 'owner'>).limit = 1;
  }
}

// The fields of the constraint change too.
export const note = <T extends { note: string | null }>(row: NonNull<T, 'note'>): string => row.note;
export const city = <T extends { home?: { city?: string } }>(row: RequiredDeep<T>): string => row.home.city;
// @ts-expect-error another field may still be null
export const other = <T extends { a: 1 | null; b: 2 | null }>(row: NonNull<T, 'a'>): 2 => row.b;
export const anyField = <T extends object>(value: ValueOf<T>): T[keyof T] => value;
export const given = <T>(value: AtLeastOne<{ id: string; extra: T }>): string | undefined => value.id;
// @ts-expect-error the other field may be the one that was given
export const missing = <T>(value: AtLeastOne<{ id: string; extra: T }>): string => value.id;

// Keys of a result are keys of the parameter.
export const byField = <T extends User>(row: T, key: FieldsOf<T>) => row[key];
export const byKey = <T extends User>(row: T, key: keyof RequiredNonNull<T>) => row[key];
export type Unchangeable<T extends object, Key extends FieldsOf<T>> = Patch<T, { skip: Key }>;
expectTypeOf<Unchangeable<{ a: 1; b: 2 }, 'a'>>().toEqualTypeOf<{ b?: 2 }>();

// A result can be built while its key waits.
export const without = <Key extends keyof User>(rest: Omit<User, Key>): OmitNamed<User, Key> => rest;
export const data = <T extends object>(value: T): OmitByValue<T, Function> => value;

// Any two arguments can be merged.
type Both<Left, Right> = Merge<Left, Right>;
expectTypeOf<Both<{ a: 1; b: 1 }, { b: 2 }>>().toEqualTypeOf<{ a: 1; b: 2 }>();

// A view of a union can be narrowed while a field waits.
export const result = <T>(view: GetView<Outcome<T>>): T | string => (view.kind === 'done' ? view.result : view.reason);

// A path into a record of a parameter is taken on trust, and is checked once the parameter is known.
type Public<T extends { pin: 1 }> = OmitDeep<Record<string, T>, `${string}.pin`>;
expectTypeOf<Public<{ pin: 1; name: 2 }>>().toEqualTypeOf<{ [key: string]: { name: 2 } }>();
type Picked<T, Given extends Path<Record<string, T>, Given>> = PickDeep<Record<string, T>, Given>;
// @ts-expect-error no such field
expectTypeOf<Picked<{ pin: 1 }, 'first.pni'>>();

// @ts-expect-error the value at a path is not `undefined`
export const nothing = <T extends object, At extends Paths<T>>(value: ValueAt<T, At>): undefined => value;
