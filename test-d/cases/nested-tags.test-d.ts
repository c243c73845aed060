// A path as the key of each case type.
import { expectTypeOf } from 'expect-type';
import type { CaseMap, CaseNames, CasePayload, ExcludeCases, ExtractCases, Handlers } from '../../src/index.js';
import type { Same } from '../fixtures.js';

// It chooses among the members, and a member that is kept whole stays the very same type.
type Ping = { head: { type: 'ping' }; at: number };
declare class Data {
  private raw: string;
  head: { type: 'data'; size: number };
}
type Message = Ping | Data | { headless: true } | { head: { type: string } } | 'close' | null;
expectTypeOf<CaseNames<Message, 'head.type'>>().toEqualTypeOf<'ping' | 'data' | 'close'>();
expectTypeOf<Same<ExtractCases<Message, 'data' | 'close', 'head.type'>, Data | 'close'>>().toEqualTypeOf<true>();
expectTypeOf<ExcludeCases<Message, 'data' | 'close', 'head.type'>>().toEqualTypeOf<
  Ping | { headless: true } | { head: { type: string } } | null
>();
expectTypeOf<CaseMap<Message, 'head.type'>>().toEqualTypeOf<{ ping: Ping; data: Data; close: 'close' }>();

// It narrows a union inside a member, at any depth.
type Idle = { kind: 'idle' };
type Done = { kind: 'done'; data: string };
type Job = { id: number; readonly state: Idle | Done };
expectTypeOf<ExcludeCases<Job, 'idle', 'state.kind'>>().toEqualTypeOf<{ id: number; readonly state: Done }>();
expectTypeOf<ExcludeCases<Job, 'idle' | 'done', 'state.kind'>>().toEqualTypeOf<never>();
expectTypeOf<ExtractCases<{ job: Job }, 'idle', 'job.state.kind'>>().toEqualTypeOf<{
  job: { id: number; readonly state: Idle };
}>();
expectTypeOf<CasePayload<Job, 'done', 'state.kind'>>().toEqualTypeOf<{
  id: number;
  readonly state: { data: string };
}>();
expectTypeOf<Handlers<Job, 1, 'state.kind'>>().toEqualTypeOf<{
  idle: (value: { id: number; readonly state: Idle }) => 1;
  done: (value: { id: number; readonly state: Done }) => 1;
}>();
expectTypeOf<ExtractCases<{ 200: { ok: boolean } }, true, '200.ok'>>().toEqualTypeOf<{ 200: { ok: true } }>();

// A field that is missing has no name.
type Task = { state?: Idle | Done | null };
expectTypeOf<ExtractCases<Task, 'idle', 'state.kind'>>().toEqualTypeOf<{ state: Idle }>();
expectTypeOf<ExcludeCases<Task, 'idle', 'state.kind'>>().toEqualTypeOf<{ state?: Done | null }>();
expectTypeOf<keyof CaseMap<Task, 'state.kind'>>().toEqualTypeOf<'idle' | 'done'>();

// A key that has a dot is no path.
expectTypeOf<ExtractCases<{ 'a.b': 1 } | { 'a.b': 2 }, 1, 'a.b'>>().toEqualTypeOf<{ 'a.b': 1 }>();

// @ts-expect-error the last key is misspelt
expectTypeOf<ExtractCases<Job, 'done', 'state.knd'>>();
// @ts-expect-error the first key is misspelt
expectTypeOf<ExtractCases<Job, 'done', 'stat.kind'>>();
// @ts-expect-error the name is misspelt
expectTypeOf<ExcludeCases<Job, 'dnoe', 'state.kind'>>();
// @ts-expect-error the key has no literal values
expectTypeOf<Handlers<Job, void, 'state.data'>>();

// Generic code reads the case of its constraint.
export const dataOf = <J extends Job>(job: ExtractCases<J, 'done', 'state.kind'>): string => job.state.data;

// A `null` among the names is a member of the union, and not the `null` of a field on the path.
type Queued = { state: { kind: 'a' } | { kind: 'b' } | null } | null;
expectTypeOf<ExcludeCases<Queued, 'a' | null, 'state.kind'>>().toEqualTypeOf<{ state: { kind: 'b' } | null }>();
