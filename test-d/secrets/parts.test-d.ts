// Each wrapper of the table, by every way that reads it. No short cut may give another answer than the full path.
import { expectTypeOf } from 'expect-type';
import type { Leaks, Model, Redacted } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';

type Secret = { hash: string };
type Models = Model<{ id: number; hash: string }, { id: 'readOnly'; hash: 'hidden' }>;

interface Later<T> {
  then(done: (value: T) => unknown): unknown;
}
interface Feed<T> {
  subscribe(observer: { next?: (value: T) => void }): { unsubscribe(): void };
}
interface Reference<T> {
  isInitialized(): boolean;
  unwrap(): T;
}
declare class JsonList<T> extends Array<0> {
  toJSON(): T;
}
declare class JsonMap<T> extends Map<0, 0> {
  toJSON(): T[];
}

/** A mapped copy is a type literal, and so is offered to the short cuts. */
type AsLiteral<T> = { [Key in keyof T]: T[Key] };

interface Wrappers<T> {
  list: T[];
  tuple: readonly [0, T?];
  map: Map<0, T>;
  keys: ReadonlyMap<T, 0>;
  set: Set<T>;
  promise: Promise<T>;
  iterable: AsyncIterable<T>;
  returned: Generator<0, T>;
  returnedLater: AsyncGenerator<0, T>;
  stream: ReadableStream<T>;
  jsonList: JsonList<T>;
  jsonMap: JsonMap<T>;
  thenable: Later<T>;
  literalThenable: AsLiteral<Later<T>>;
  observable: Feed<T>;
  literalObservable: AsLiteral<Feed<T>>;
  reference: Reference<T>;
  literalReference: AsLiteral<Reference<T>>;
  function: () => T;
  generic: <From extends { a: 1 }, Key extends keyof From>(from: From, key: Key) => [From[Key], T];
}

/** The wrappers for which a `Test` does not give the `Wanted` answer. */
type Failing<Test, Wanted> = {
  [Name in keyof Test]: [Test[Name], Wanted] extends [Wanted, Test[Name]] ? never : Name;
}[keyof Test];
type Each<T> = Wrappers<T>;
type Name = keyof Wrappers<unknown>;

// In a field, in a plain list, and in a set, which takes no short cut.
type InField = { [Key in Name]: Leaks<{ at: Each<Secret>[Key] }, Models> };
type InList = { [Key in Name]: Leaks<{ at: Each<Secret>[Key][] }, Models> };
type InSet = { [Key in Name]: Leaks<{ at: Set<Each<Secret>[Key]> }, Models> };
expectTypeOf<
  Failing<InField, 'at.hash'> | Failing<InList, 'at.hash'> | Failing<InSet, 'at.hash'>
>().toEqualTypeOf<never>();

// A clean one passes.
expectTypeOf<Leaks<Wrappers<{ id: 1 }>, Models>>().toEqualTypeOf<never>();

// Under a secret's name, each holds the secret's type or not as its contents do.
type Holding = { [Key in Name]: Leaks<{ hash: Each<string>[Key] }, Models> };
type Harmless = { [Key in Name]: Leaks<{ hash: Each<boolean>[Key] }, Models> };
expectTypeOf<Failing<Holding, 'hash'> | Failing<Harmless, never>>().toEqualTypeOf<never>();

// `Redacted` refuses each, and leaves no leak.
type Refused = { [Key in Name]: Assignable<{ at: Each<Secret>[Key] }, Redacted<{ at: Each<Secret>[Key] }, Models>> };
type Left = { [Key in Name]: Leaks<Redacted<{ at: Each<Secret>[Key] }, Models>, Models> };
expectTypeOf<Failing<Refused, false> | Failing<Left, never>>().toEqualTypeOf<never>();

// For a request, a function stands for what it takes. A callback is no part of that.
type Actions = {
  save(change: { id: number }, more: { hash: string }[]): void;
  load(name: string, done: (row: { id: number }) => void): { id: number };
  raw(body: unknown): void;
};
expectTypeOf<Leaks<Actions, Models, { view: 'patch' }>>().toEqualTypeOf<'save.id' | 'save.hash' | 'raw'>();
expectTypeOf<Leaks<Redacted<Actions, Models, { view: 'create' }>, Models, { view: 'create' }>>().toEqualTypeOf<never>();

// An empty string gives nothing away, but it clears a field.
expectTypeOf<Leaks<{ hash: '' | null }, Models>>().toEqualTypeOf<never>();
expectTypeOf<Leaks<{ hash: '' }, Models, { view: 'patch' }>>().toEqualTypeOf<'hash'>();
