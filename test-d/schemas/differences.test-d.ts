// A schema is compared by the values that it admits, however it is spelt.
import type { JsonValue as PrismaJson } from '@prisma/client/runtime/library';
import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { fits, verdict } from './verdict.js';

// Tags may be grouped differently, on either side.
type Job = { state: 'queued' | 'running'; id: number } | { state: 'done'; id: number; took: number };
const job = <const State extends string>(...states: State[]) => z.object({ state: z.literal(states), id: z.number() });
const done = job('done').extend({ took: z.number() });
expectTypeOf(verdict<Job>()(z.union([job('queued'), job('running'), done]))).toEqualTypeOf(fits);
expectTypeOf(verdict<{ state: 'a'; id: number } | { state: 'b'; id: number }>()(job('a', 'b'))).toEqualTypeOf(fits);
expectTypeOf(verdict<{ state: 'a' | 'b'; id: number }>()(z.union([job('a'), job('b')]))).toEqualTypeOf(fits);
expectTypeOf(
  verdict<Job>()(z.union([job('queued'), done])),
).toEqualTypeOf<"The schema lacks the case 'running' at the top">();
expectTypeOf(
  verdict<Job>()(z.union([job('queued', 'running', 'lost'), done])),
).toEqualTypeOf<"The schema has an extra case 'lost' at the top">();
expectTypeOf(
  verdict<Job>()(z.union([job('queued'), job('running', 'done')])),
).toEqualTypeOf<"The schema lacks the field 'took'">();

// Two keys may tell the cases apart together.
const cell = <const Row extends string, const On extends boolean>(row: Row, on: On) =>
  z.object({ row: z.literal(row), on: z.literal(on) });
type Grid = { row: 'a' | 'b'; on: boolean };
expectTypeOf(
  verdict<Grid>()(z.union([cell('a', true), cell('a', false), cell('b', true), cell('b', false)])),
).toEqualTypeOf(fits);
expectTypeOf(verdict<Grid>()(z.union([cell('a', true), cell('a', false), cell('b', true)]))).not.toEqualTypeOf(fits);

// Any entry of a record may be absent.
expectTypeOf(verdict<Partial<Record<string, number>>>()(z.record(z.string(), z.number()))).toEqualTypeOf(fits);
expectTypeOf(
  verdict<Partial<Record<'a' | 'b', number>>>()(z.partialRecord(z.enum(['a', 'b']), z.number())),
).toEqualTypeOf(fits);
expectTypeOf(
  verdict<Partial<Record<string, number>>>()(z.record(z.string(), z.string())),
).toEqualTypeOf<"The schema's type differs at '*': expected a number">();

// A list may be declared as an interface.
interface Scores extends Array<number> {}
interface Page extends Array<number> {
  total: number;
}
expectTypeOf(verdict<{ data: PrismaJson }>()(z.object({ data: z.json() }))).toEqualTypeOf(fits);
expectTypeOf(verdict<Scores>()(z.array(z.number()))).toEqualTypeOf(fits);
expectTypeOf(verdict<Page>()(z.array(z.number()))).not.toEqualTypeOf(fits);
expectTypeOf(
  verdict<[...number[], 1]>()(z.array(z.number())),
).toEqualTypeOf<"The schema's type differs at the top: expected a tuple of the declared length">();

// A typed array is compared by its class.
expectTypeOf(verdict<Uint8Array>()(z.instanceof(Uint8Array))).toEqualTypeOf(fits);
expectTypeOf(
  verdict<{ file: Float32Array | null }>()(v.object({ file: v.nullable(v.instance(Float32Array)) })),
).toEqualTypeOf(fits);
expectTypeOf(
  verdict<Uint8Array>()(z.instanceof(Int8Array)),
).toEqualTypeOf<"The schema's type differs at the top: expected a value of the declared class">();

// A field of `unknown` may be absent.
expectTypeOf(verdict<{ extra: unknown }>()(z3.object({ extra: z3.unknown() }))).toEqualTypeOf(fits);
expectTypeOf(verdict<{ extra?: unknown }>()(z.object({ extra: z.unknown() }))).toEqualTypeOf(fits);
expectTypeOf(
  verdict<{ extra: unknown }>()(z.object({ extra: z.string() })),
).toEqualTypeOf<"The schema's type differs at 'extra': expected any value">();

// An enum is its values.
enum Rank {
  Guest,
  Member,
}
enum Tone {
  Light = 'light',
  Dark = 'dark',
}
expectTypeOf(verdict<Rank>()(z.enum(Rank))).toEqualTypeOf(fits);
expectTypeOf(verdict<Rank>()(type('0 | 1'))).toEqualTypeOf(fits);
expectTypeOf(verdict<Tone>()(z.enum(['light', 'dark']))).toEqualTypeOf(fits);
expectTypeOf(
  verdict<Rank>()(z.number()),
).toEqualTypeOf<"The schema's type differs at the top: expected one of the declared values, not a number">();
expectTypeOf(
  verdict<number>()(z.enum(Rank)),
).toEqualTypeOf<"The schema's type differs at the top: expected a number">();
expectTypeOf(
  verdict<Tone>()(z.literal('light')),
).toEqualTypeOf<"The schema's type differs at the top: expected 'dark' too">();

// A brand still counts.
const cents = z.number().brand<'Cents'>();
expectTypeOf(verdict<z.output<typeof cents> | null>()(cents.nullable())).toEqualTypeOf(fits);
expectTypeOf(
  verdict<z.output<typeof cents>>()(z.number()),
).toEqualTypeOf<"The schema's type differs at the top: expected a number of the declared brand, not a number">();
expectTypeOf(
  verdict<`id-${string}`>()(z.string()),
).toEqualTypeOf<"The schema's type differs at the top: expected a string of the declared pattern or brand, not a string">();
