import type { IncomingMessage } from 'node:http';
import { expectTypeOf } from 'expect-type';
import type { OmitDeep, PickDeep, ValueAt } from '../../src/index.js';
import type { Money, Sku } from '../fixtures.js';

// A leaf in a union stays whole while its neighbours are entered.
type Link = { name: string; url: string };
expectTypeOf<OmitDeep<{ f: File | Link }, 'f.name'>>().toEqualTypeOf<{ f: File | { url: string } }>();
expectTypeOf<PickDeep<{ f: (File | Link)[] }, 'f.name'>>().toEqualTypeOf<{ f: (File | { name: string })[] }>();
expectTypeOf<OmitDeep<File | Link, 'name'>>().toEqualTypeOf<File | { url: string }>();
expectTypeOf<OmitDeep<{ f: Set<1> | { size: 1; a: 2 } }, 'f.size'>>().toEqualTypeOf<{ f: Set<1> | { a: 2 } }>();
expectTypeOf<OmitDeep<{ f: Money | { currency: 1; a: 2 } }, 'f.currency'>>().toEqualTypeOf<{ f: Money | { a: 2 } }>();
// Reading takes nothing apart, and finds the leaf's field too.
expectTypeOf<ValueAt<{ f: File | { name: 1 } }, 'f.name'>>().toEqualTypeOf<string | 1>();

// At the root, an instance is entered.
expectTypeOf<PickDeep<(Money | Link)[], 'currency.code'>>().toEqualTypeOf<({ currency: { code: string } } | {})[]>();
expectTypeOf<PickDeep<Response | null, 'ok'>>().toEqualTypeOf<{ readonly ok: boolean } | null>();
expectTypeOf<ValueAt<IncomingMessage, 'headers.host'>>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<URL, 'href'>>().toEqualTypeOf<string>();
// @ts-expect-error a map has no fields
expectTypeOf<OmitDeep<Map<string, 1>, 'get'>>();
// @ts-expect-error nor has a set
expectTypeOf<PickDeep<ReadonlySet<1>, 'size'>>();
// @ts-expect-error nor a promise
expectTypeOf<ValueAt<Promise<1>[], 'then'>>();
// @ts-expect-error nor a date
expectTypeOf<OmitDeep<Date, 'getTime'>>();
// @ts-expect-error nor a branded string
expectTypeOf<ValueAt<{ sku: Sku }, 'sku.length'>>();
