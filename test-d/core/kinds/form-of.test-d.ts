import type { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import type { Long } from 'bson';
import { expectTypeOf } from 'expect-type';
import type { Interval } from 'luxon';
import type { ApplyPatch, Jsonify, MergePatches, PartialDeep, Paths, SchemaOf, Streaming } from '../../../src/index.js';

// A subtype of `Function` is a function, and a spread of one has only what the subtype adds.
interface Handler extends Function {
  id: 0;
}
type Functions = { own: Handler; call: CallableFunction; make: NewableFunction };
expectTypeOf<PartialDeep<Functions>>().toEqualTypeOf<Partial<Functions>>();
expectTypeOf<Paths<Functions>>().toEqualTypeOf<'own' | 'call' | 'make'>();
expectTypeOf<ApplyPatch<{ a: 1 }, Handler>>().toEqualTypeOf<{ a: 1; id: 0 }>();
expectTypeOf<PartialDeep<{ rule: { apply(): 1 } }>>().toEqualTypeOf<{ rule?: { apply?(): 1 } }>();

// A type literal with an error's fields is data.
type Logged = { name: string; message: string; stack?: string; cause?: unknown; code: number };
expectTypeOf<PartialDeep<{ last: Logged }>['last'] & {}>().toEqualTypeOf<Partial<Logged>>();
expectTypeOf<keyof ApplyPatch<Logged, { seen: true }>>().toEqualTypeOf<keyof Logged | 'seen'>();
expectTypeOf<MergePatches<{ seen: true }, Logged>['message']>().toEqualTypeOf<string>();
expectTypeOf<Pick<Jsonify<Logged>, 'name' | 'stack'>>().toEqualTypeOf<{ name: string; stack?: string }>();
expectTypeOf<keyof Streaming<Logged>>().toEqualTypeOf<keyof Logged>();

// An interface with those fields may be a real error. It stays a leaf, but a spread keeps what it declares.
interface Reported extends Error {
  code: number;
}
expectTypeOf<PartialDeep<{ last: Reported }>>().toEqualTypeOf<{ last?: Reported }>();
expectTypeOf<Jsonify<Reported>>().toEqualTypeOf<{ code: number }>();
expectTypeOf<keyof ApplyPatch<Reported, { seen: true }>>().toEqualTypeOf<keyof Reported | 'seen'>();
expectTypeOf<ApplyPatch<TypeError, { seen: true }>>().toEqualTypeOf<{ seen: true }>();
expectTypeOf<Jsonify<Readonly<Error>>>().toEqualTypeOf<Record<string, never>>();

// A schema is held to each field of either.
type Verdict<T, Output> = SchemaOf<{ last: T }, { '~standard': { validate(): { value: { last: Output } } } }>;
expectTypeOf<Verdict<Reported, Logged>>().toEqualTypeOf<{ '~standard': unknown }>();
expectTypeOf<Verdict<Error | null, Error | null>>().toEqualTypeOf<{ '~standard': unknown }>();
expectTypeOf<
  Verdict<Logged | Reported, Logged & { more?: 1 }>
>().toEqualTypeOf<"The schema has an extra field 'last.more'">();

// A spread keeps what a subclass adds to a platform class. What the platform declares may be on a prototype.
type Spread<T, Keys> = Pick<ApplyPatch<T, { sent: true }>, Keys & keyof ApplyPatch<T, { sent: true }>>;
interface Upload extends File {
  preview: string;
  note?: string;
}
expectTypeOf<Spread<Upload, 'preview' | 'note' | 'name' | 'size'>>().toEqualTypeOf<{
  preview: string;
  note?: string;
  readonly name?: string;
}>();
declare class Job extends EventEmitter {
  readonly id: number;
}
expectTypeOf<Spread<Job, 'id' | 'emit'>>().toEqualTypeOf<{ readonly id: number }>();
expectTypeOf<undefined>().toExtend<ApplyPatch<Job, { sent: true }>['once']>();
declare class Widget extends HTMLElement {
  count: number;
}
expectTypeOf<Spread<Widget, 'count' | 'title'>>().toEqualTypeOf<{ count: number; title?: string }>();
expectTypeOf<MergePatches<{ a: 1 }, EventTarget & { id: 1 }>>().toEqualTypeOf<{ a: 1; id: 1 }>();
// A known limit: the members of Node's streams cannot be told from a subclass's own.
expectTypeOf<Spread<Readable & { id: 1 }, 'id'>>().toEqualTypeOf<{ id?: 1 }>();

// A React element is a leaf as an interface and as a literal. Data with its three keys is entered.
type Element = { type: string | ((props: any) => unknown); props: { a: 1 }; key: string | null };
expectTypeOf<Paths<{ label: Element }>>().toEqualTypeOf<'label'>();
expectTypeOf<PartialDeep<{ label: Element }>>().toEqualTypeOf<{ label?: Element }>();
interface Block {
  type: string;
  props: { a: 1 };
  key: string | null;
}
interface Route {
  type: () => void;
  props: { a: 1 };
  key: string;
}
expectTypeOf<Paths<{ block: Block; route: Route }, { to: 1 }>>().toEqualTypeOf<'block.props.a' | 'route.props.a'>();

// A field called `props` may be a type parameter, or hold a derived type of its own object.
export const sized = <Props>(): PartialDeep<{ node: { props: Props; size: number } }> => ({ node: { size: 1 } });
type Tree = { size: 1; props: PartialDeep<Tree> };
expectTypeOf<Tree['props']['size']>().toEqualTypeOf<1 | undefined>();

// These value classes have only public members, which is why the manual says to register them.
expectTypeOf<Paths<{ id: Long }, { to: number }>>().toEqualTypeOf<'id.high' | 'id.low'>();
expectTypeOf<'open.isValid'>().toExtend<Paths<{ open: Interval }, { depth: 2 }>>();
