// Settings: whole defaults, a user's overrides, one merge, and a frozen result that is read and changed by path.

import assert from 'node:assert/strict';
import type { Overrides, Path, ReadonlyDeep, ValueAt } from 'derived-types';

interface Settings {
  port: number;
  db: { host: string; pool: { min: number; max: number } };
  tls?: { ca: string; strict: boolean };
}

const defaults: Settings = { port: 80, db: { host: 'localhost', pool: { min: 1, max: 4 } } };

const isPlain = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;

function merge(old: unknown, given: unknown): unknown {
  if (!isPlain(old) || !isPlain(given)) return given === undefined ? old : given;
  return { ...old, ...Object.fromEntries(Object.keys(given).map((key) => [key, merge(old[key], given[key])])) };
}

function freeze(value: unknown): unknown {
  if (isPlain(value) || Array.isArray(value)) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

const resolve = <T>(whole: T, given: Overrides<T>): ReadonlyDeep<T> => freeze(merge(whole, given)) as ReadonlyDeep<T>;

const get = <T, const P extends Path<T, P, { indexes: true }>>(from: T, path: P): ValueAt<T, P> =>
  path.split('.').reduce((value, key) => value?.[key], Object(from));

/** A changed copy. Every object on the way must be there, or the copy would hold half of one. */
function set<T, const P extends Path<T, P>>(from: T, path: P, value: ValueAt<T, P, { write: true }>): T {
  const write = (old: unknown, [key, ...rest]: string[]): unknown => {
    if (key === undefined) return value;
    assert.ok(isPlain(old), `No object on the way to ${path}`);
    return { ...old, [key]: write(old[key], rest) };
  };
  return freeze(write(from, path.split('.'))) as T;
}

const settings = resolve(defaults, { db: { pool: { max: 20 } } });
assert.deepEqual(settings.db, { host: 'localhost', pool: { min: 1, max: 20 } });
assert.equal(get(settings, 'db.pool.max') satisfies number, 20);
assert.equal(get(settings, 'tls.ca') satisfies string | undefined, undefined);
assert.equal(set(settings, 'db.host', 'replica').db.host, 'replica');
assert.throws(() => set(settings, 'tls.ca', 'pem'), /No object on the way/);

// @ts-expect-error the defaults may have no `tls`, so it must be given whole
export const half = (): unknown => resolve(defaults, { tls: { ca: 'pem' } });
// @ts-expect-error the result is frozen
assert.throws(() => settings.db.pool.max++);
