/** A small form helper, with a `get` and a `set` that are typed by their paths, and errors that a rule derives. */

import assert from 'node:assert/strict';
import type { DeepRule, MapFields, Path, Paths, ValueAt } from 'derived-types';

type Walkable<T, Given> = Path<T, Given, { indexes: true }>;

/** `rows[0].qty` and `rows.0.qty` are the same three keys. */
function keysOf(path: string): string[] {
  return path.split(/[.[\]]/).filter(Boolean);
}

// Inside the walk the types are unknown. The paths are what makes its two assertions true.
type Branch = Record<string, unknown> | undefined;

function replaced(branch: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = Array.isArray(branch) ? [...branch] : { ...(branch as Branch) };
  return Object.assign(copy, { [key]: replaced((branch as Branch)?.[key], rest, value) });
}

/** Any value may have a message, and so may a list as a whole. */
interface Messages extends DeepRule {
  leaf: string;
  object: Partial<this['mapped']>;
  list: this['mapped'] | string;
}

type Errors<T> = Partial<MapFields<T, Messages>>;

class Form<T> {
  errors: Errors<T> = {};

  constructor(public values: T) {}

  validate(check: (values: T) => Errors<T>): void {
    this.errors = check(this.values);
  }

  get<const Given extends Walkable<T, Given>>(path: Given): ValueAt<T, Given, { strict: true }> {
    const found = keysOf(path).reduce<unknown>((branch, key) => (branch as Branch)?.[key], this.values);
    return found as ValueAt<T, Given, { strict: true }>;
  }

  /** The caller sees to it that the parent is there, or that this is its only required field. */
  set<const Given extends Walkable<T, Given>>(path: Given, value: ValueAt<T, Given, { write: true }>): void {
    this.values = replaced(this.values, keysOf(path), value) as T;
  }
}

interface Order {
  note: string;
  home?: { zip: string };
  rows: { sku: string; qty: number }[];
}

const first: Order = { note: '', rows: [{ sku: 'a', qty: 1 }] };
const form = new Form(first);

form.set('rows[0].qty', 2);
form.set('home.zip', 'N1');
form.set('rows.1', { sku: 'b', qty: 3 });
assert.deepEqual(first, { note: '', rows: [{ sku: 'a', qty: 1 }] });
assert.equal(form.get('home.zip')?.toLowerCase(), 'n1');
assert.equal(form.get('rows.7.sku'), undefined);

const amounts: Paths<Order, { to: number }>[] = form.values.rows.map((_, index) => `rows.${index}.qty` as const);
const quantities: (number | undefined)[] = amounts.map((path) => form.get(path));
assert.deepEqual(quantities, [2, 3]);

form.validate(({ note, rows }) => ({
  ...(note === '' && { note: 'Required' }),
  rows: rows.length === 0 ? 'Add a row' : rows.map(({ qty }) => (qty > 2 ? { qty: 'At most 2' } : {})),
}));
assert.deepEqual(form.errors, { note: 'Required', rows: [{}, { qty: 'At most 2' }] });

export function refused(): void {
  // @ts-expect-error an error is a message
  form.validate(() => ({ rows: [{ qty: 2 }] }));
  // @ts-expect-error a quantity is a number
  form.set('rows.0.qty', 'two');
  // @ts-expect-error the home may be missing, but a home has a zip
  form.set('home.zip', undefined);
  // @ts-expect-error the array itself has no `qty`
  form.get('rows.qty');
  // @ts-expect-error no such field
  form.get('rows.0.qyt');
}
