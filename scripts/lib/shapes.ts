/** Generates a type together with values of it. */

import fc from 'fast-check';
import lodash from 'lodash';

export interface Shape {
  type: string;
  values: fc.Arbitrary<unknown>;
}

const shape = (type: string, ...values: readonly unknown[]): Shape => ({ type, values: fc.constantFrom(...values) });

export const jsonLeaves: readonly Shape[] = [
  shape('string', '', 'text'),
  shape('number', 0, -1.5, 20),
  shape('boolean', true, false),
  shape('null', null),
  shape("'on' | 'off'", 'on', 'off'),
  shape('404', 404),
];

/** What JSON changes or drops. */
export const otherLeaves: readonly Shape[] = [
  shape('Date', new Date(0)),
  shape('undefined', undefined),
  shape('symbol', Symbol.iterator),
  shape('(() => 1)', () => 1),
  shape('Map<1, 1>', new Map([[1, 1]])),
  shape('Uint8Array', Uint8Array.of(7)),
  shape('Number', Object(7)),
  shape('(Error & { code: 1 })', Object.assign(new Error('lost'), { code: 1 })),
  shape('{ toJSON(): { at: Date } | undefined }', { toJSON: () => ({ at: new Date(0) }) }, { toJSON: () => undefined }),
];

interface Field {
  of: Shape;
  isOptional: boolean;
}

function object(fields: Readonly<Record<string, Field>>): Shape {
  const entries = Object.entries(fields);
  return {
    type: `{ ${entries.map(([key, { of, isOptional }]) => `'${key}'${isOptional ? '?' : ''}: ${of.type};`).join(' ')} }`,
    values: fc.record(Object.fromEntries(entries.map(([key, { of }]) => [key, of.values])), {
      requiredKeys: entries.filter(([, { isOptional }]) => !isOptional).map(([key]) => key),
      noNullPrototype: true,
    }),
  };
}

function union(members: readonly Shape[]): Shape {
  return {
    type: `(${members.map(({ type }) => type).join(' | ')})`,
    values: fc.oneof(...members.map(({ values }) => values)),
  };
}

// Few keys, so that targets, patches and the cases of a union often meet.
const key = fc.constantFrom('a', 'b', 'c', '1');

/** An object, a record, or a tagged union of objects. */
export function objectShapes(leaves: readonly Shape[], depth: number): fc.Arbitrary<Shape> {
  const inner = shapes(leaves, depth - 1);
  const fields = fc.dictionary(key, fc.record({ of: inner, isOptional: fc.boolean() }), { minKeys: 1, maxKeys: 3 });
  const tagged = (each: Record<string, Field>, index: number): Shape =>
    object({ kind: { of: shape(`'k${index}'`, `k${index}`), isOptional: false }, ...each });
  return fc.oneof(
    { arbitrary: fields.map(object), weight: 2 },
    { arbitrary: fc.array(fields, { minLength: 2, maxLength: 3 }).map((cases) => union(cases.map(tagged))), weight: 2 },
    inner.map(({ type, values }) => ({
      type: `Record<string, ${type}>`,
      values: fc.dictionary(key, values, { maxKeys: 2, noNullPrototype: true }),
    })),
  );
}

function shapes(leaves: readonly Shape[], depth: number): fc.Arbitrary<Shape> {
  const leaf = fc.constantFrom(...leaves);
  if (depth <= 0) return leaf;
  const inner = shapes(leaves, depth - 1);
  return fc.oneof(
    leaf,
    { arbitrary: objectShapes(leaves, depth), weight: 2 },
    fc.tuple(inner, leaf).map(union),
    inner.map(({ type, values }) => ({ type: `(${type})[]`, values: fc.array(values, { maxLength: 2 }) })),
    fc.tuple(inner, leaf).map((pair) => ({
      type: `[${pair.map(({ type }) => type).join(', ')}]`,
      values: fc.tuple(...pair.map(({ values }) => values)),
    })),
  );
}

/** The literal type of a value. Unlike JSON text, it keeps `undefined`. */
export function literalType(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalType).join(', ')}]`;
  if (!lodash.isPlainObject(value)) return JSON.stringify(value) ?? 'undefined';
  return `{ ${Object.entries(value as object)
    .map(([key, field]) => `'${key}': ${literalType(field)};`)
    .join(' ')} }`;
}
