import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import * as v from 'valibot';
import { z } from 'zod';
import type { CreateView, JsonValue, SchemaOf } from '../../src/index.js';
import type { Folder, Payment } from '../fixtures.js';
import type { AccountModel, NoFields } from '../views/models.js';
import { fits, verdict } from './verdict.js';

interface Order {
  readonly id: number;
  note?: string | null;
  at: Date;
  pay: Payment;
  rows: readonly { qty: number; tags?: string[] }[];
  span: [number, { to?: 1 }, ...string[]];
  byId: Record<string, { n?: number }>;
  extra: unknown;
}
const card = z.object({ via: z.literal('card'), ref: z.string(), pan: z.string() });
const bank = z.object({ via: z.literal('bank'), ref: z.string(), iban: z.string() });
const order = z.object({
  id: z.number(),
  note: z.string().nullish(),
  at: z.coerce.date(),
  pay: z.discriminatedUnion('via', [card, bank]),
  rows: z.array(z.strictObject({ qty: z.number(), tags: z.array(z.string()).optional() })),
  span: z.tuple([z.number(), z.object({ to: z.literal(1).optional() })], z.string()),
  byId: z.record(z.string(), z.object({ n: z.number().exactOptional() })),
  extra: z.unknown(),
});
order satisfies SchemaOf<Order, typeof order>;
const inValibot = v.object({
  id: v.number(),
  note: v.nullish(v.string()),
  at: v.date(),
  pay: v.variant('via', [
    v.object({ via: v.literal('card'), ref: v.string(), pan: v.string() }),
    v.object({ via: v.literal('bank'), ref: v.string(), iban: v.string() }),
  ]),
  rows: v.array(v.strictObject({ qty: v.number(), tags: v.optional(v.array(v.string())) })),
  span: v.tupleWithRest([v.number(), v.object({ to: v.optional(v.literal(1)) })], v.string()),
  byId: v.record(v.string(), v.object({ n: v.exactOptional(v.number()) })),
  extra: v.unknown(),
});
inValibot satisfies SchemaOf<Order, typeof inValibot>;

// Each kind of difference is named by its path.
const ofOrder = verdict<Order>();
expectTypeOf(ofOrder(order.omit({ note: true }))).toEqualTypeOf<"The schema lacks the field 'note'">();
expectTypeOf(
  ofOrder(order.extend({ admin: z.boolean().optional() })),
).toEqualTypeOf<"The schema has an extra field 'admin'">();
expectTypeOf(
  ofOrder(order.extend({ note: z.string().optional() })),
).toEqualTypeOf<"The schema's type differs at 'note': expected null too">();
expectTypeOf(
  ofOrder(order.extend({ id: z.number().nullable() })),
).toEqualTypeOf<"The schema's type differs at 'id': expected a number, not null">();
expectTypeOf(
  ofOrder(order.extend({ at: z.string() })),
).toEqualTypeOf<"The schema's type differs at 'at': expected a Date">();
expectTypeOf(ofOrder(order.partial({ id: true }))).toEqualTypeOf<"The field 'id' must be required in the schema">();
expectTypeOf(
  ofOrder(order.extend({ note: z.string().nullable() })),
).toEqualTypeOf<"The field 'note' must be optional in the schema">();
expectTypeOf(
  ofOrder(order.extend({ rows: z.array(z.object({ qty: z.number() })) })),
).toEqualTypeOf<"The schema lacks the field 'rows.tags'">();
expectTypeOf(
  ofOrder(order.extend({ pay: z.union([card.extend({ cvc: z.string() }), bank]) })),
).toEqualTypeOf<"The schema has an extra field 'pay.cvc'">();
expectTypeOf(ofOrder(order.extend({ pay: card }))).toEqualTypeOf<"The schema lacks the case 'bank' at 'pay'">();
expectTypeOf(
  ofOrder(order.extend({ pay: z.union([card, bank, z.object({ via: z.literal('cash') })]) })),
).toEqualTypeOf<"The schema has an extra case 'cash' at 'pay'">();
expectTypeOf(
  ofOrder(order.extend({ span: z.tuple([z.number(), z.object({})], z.string()) })),
).toEqualTypeOf<"The schema lacks the field 'span.1.to'">();
expectTypeOf(
  ofOrder(order.extend({ span: z.array(z.number()) })),
).toEqualTypeOf<"The schema's type differs at 'span': expected a tuple of the declared length">();
expectTypeOf(
  ofOrder(order.extend({ byId: z.record(z.string(), z.object({ n: z.any().optional() })) })),
).toEqualTypeOf<"The schema yields any at 'byId.*.n'">();
expectTypeOf(
  ofOrder(order.extend({ byId: z.object({}) })),
).toEqualTypeOf<"The schema lacks a record's keys at 'byId'">();
expectTypeOf(
  ofOrder(order.extend({ id: z.unknown() })),
).toEqualTypeOf<"The schema's type differs at 'id': expected a number, not any value">();
expectTypeOf(ofOrder(order.loose())).toEqualTypeOf<'The schema lets unknown keys through at the top'>();
expectTypeOf(
  ofOrder(v.looseObject(inValibot.entries)),
).toEqualTypeOf<'The schema lets unknown keys through at the top'>();
expectTypeOf(ofOrder(z.any())).toEqualTypeOf<'The schema yields any at the top'>();
expectTypeOf(ofOrder(z.never())).toEqualTypeOf<"The schema's type differs at the top: expected an object">();
expectTypeOf(ofOrder({ parse: () => 1 })).toEqualTypeOf<"Not a Standard Schema: it has no '~standard' key">();

// Untagged unions, recursion, seals and JSON.
const either = z.union([
  z.object({ a: z.string().optional() }),
  z.object({ b: z.number() }),
  z.array(z.number()),
  z.array(z.string()),
]);
expectTypeOf(verdict<{ a?: string } | { b: number } | readonly number[] | string[]>()(either)).toEqualTypeOf(fits);
const folder = z.object({
  name: z.string(),
  get parent() {
    return folder.optional();
  },
  get children() {
    return z.array(folder);
  },
});
expectTypeOf(verdict<Folder>()(folder)).toEqualTypeOf(fits);
const account = z.object({ name: z.string(), bio: z.string().optional(), password: z.string() });
type Sealed = CreateView<AccountModel, { seal: true }>;
expectTypeOf(verdict<Sealed>()(account)).toEqualTypeOf(fits);
expectTypeOf(
  verdict<Sealed>()(account.extend({ id: z.number().optional() })),
).toEqualTypeOf<"The schema has an extra field 'id'">();
expectTypeOf(verdict<NoFields>()(z.object({}))).toEqualTypeOf(fits);
expectTypeOf(verdict<JsonValue>()(z.json())).toEqualTypeOf(fits);
expectTypeOf(
  verdict<Map<string, { a?: 1 }>>()(z.map(z.string(), z.object({ a: z.literal(1).optional() }))),
).toEqualTypeOf(fits);
expectTypeOf(verdict<any>()(z.string())).toEqualTypeOf(fits);
expectTypeOf(verdict<never>()(z.never())).toEqualTypeOf(fits);
expectTypeOf(verdict<unknown>()(z.any())).toEqualTypeOf<'The schema yields any at the top'>();

// As a constraint, it lets a generic function validate.
const parser =
  <T>() =>
  <Schema extends SchemaOf<T, Schema>>(schema: Schema) =>
  async (value: unknown): Promise<T> => {
    const result = await schema['~standard'].validate(value);
    if (result.issues) throw new Error(result.issues[0]?.message);
    return result.value;
  };
expectTypeOf(parser<Order>()(inValibot)).toEqualTypeOf<(value: unknown) => Promise<Order>>();
// @ts-expect-error a schema of another type
parser<Order>()(account);

// As a constraint, it is a Standard Schema of the type.
export const standard = <T, Schema extends SchemaOf<T, Schema>>(schema: Schema): StandardSchemaV1<unknown, T> => schema;
export function ofText<T, Schema extends SchemaOf<T, Schema>>(schema: Schema): StandardSchemaV1<unknown, string> {
  // @ts-expect-error its output is no string
  return schema;
}

// A schema may leave out `types`, but not `validate`.
declare const untyped: {
  '~standard': {
    version: 1;
    vendor: 'own';
    validate(value: unknown): Promise<{ value: { a: 1 } } | { issues: { message: string }[] }>;
  };
};
expectTypeOf(verdict<{ a: 1 }>()(untyped)).toEqualTypeOf(fits);
expectTypeOf(verdict<{ a: 2 }>()(untyped)).toEqualTypeOf<"The schema's type differs at 'a': expected 2">();
declare const inert: { '~standard': { version: 1; vendor: 'own'; types: { input: 1; output: 1 } } };
expectTypeOf(verdict<1>()(inert)).toEqualTypeOf<"Not a Standard Schema: its '~standard' has no 'validate'">();
