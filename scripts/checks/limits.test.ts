/** The limits that `docs/limits.md` states: right answers up to them, and an error or a right answer past them. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { growths } from '../bench/growth.js';
import { type Compiler, isThorough, sweepCompilers } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { asModule, sameDeclaration } from '../lib/public-api.js';
import { linkedModels } from './linked-models.js';

function overloaded(count: number, assertion: (lists: string) => string): string {
  const lists = Array.from({ length: count }, (_, index) => (index === 0 ? '' : `a: ${index}`));
  // A generic overload in the middle, which reads like the others once its parameter is replaced by its constraint.
  const signatures = lists.map((list, index) => (index === 9 ? '<T extends 9>(a: T): T;' : `(${list}): ${index};`));
  return asModule(`${sameDeclaration}
interface Call { ${signatures.join(' ')} }
interface Make { ${signatures.map((signature) => `new ${signature}`).join(' ')} }
${assertion(lists.map((list) => `[${list}]`).join(' | '))}`);
}

const fixed: Record<string, string> = {
  'Paths of 12 mutually linked interfaces': asModule(
    `${linkedModels}\nexport const path: Paths<Node0> = 'to_1.0.to_2.id';`,
  ),
  'a view by types of 12 mutually linked interfaces': asModule(`${linkedModels}
    // @ts-expect-error
    export const leak = (node: Node0): GetView<Node0, { models: Model0 | Model1 | Model2; seal: true }> => node;`),
  '150 overloads': overloaded(
    150,
    (lists) => `same<ParametersOf<Call>, ${lists}>();
    same<Parameters<Overloads<Call>>, ${lists}>();
    same<ReturnTypeOf<Call, []> | ReturnTypeOf<Call, [149]>, 0 | 149>();
    export const last = (call: Asyncify<Call>): Promise<149> => call(149);`,
  ),
  '32 overloads of a constructor': overloaded(32, (lists) => `same<ConstructorParametersOf<Make>, ${lists}>();`),
  'exact on 12 mutually linked interfaces': asModule(`${linkedModels}\nexact<Node0>()({} as Copy0);`),
  'exact with an extra key 50 levels down': asModule(`
    declare const value: ${'{ next: '.repeat(50)}{ a: 1; b: 2 }${' }[]'.repeat(50)};
    // @ts-expect-error
    exact<${'{ next: '.repeat(50)}{ a: 1 }${' }[]'.repeat(50)}>()(value);`),
  'a secret 70 levels down, with no new field name on the way': asModule(`${sameDeclaration}
    ${Array.from({ length: 70 }, (_, index) => `interface L${index} { next: L${index + 1} }`).join('\n')}
    interface L70 { a: 1; b: 2 }
    type Last = Model<L70, { b: 'writeOnly' }>;
    same<Leaks<L0, Last>, 'next'>();
    same<Redacted<L0, Last>, { next?: never }>();`),
  'a chain of 20 derivations': asModule(`${sameDeclaration}type T0 = { a: 1; b: { c: 2 } };
    ${Array.from({ length: 20 }, (_, index) => `type T${index + 1} = ${['Partial<_, "a">', 'Required<_, "a">', 'ReadonlyDeep<_>', 'WritableDeep<_>'][index % 4]?.replace('_', `T${index}`)};`).join('\n')}
    same<T20, T0>();`),
};

const cyclic = (type: string, length: number, last: string): string =>
  asModule(`interface Node { next: Node; a: 1 }\ntype X = ${type}<Node, '${'next.'.repeat(length)}${last}'>;`);

const past: Record<string, readonly [code: string, error: RegExp]> = {
  ...Object.fromEntries(
    Object.entries({
      'ParametersOf<Call>': 151,
      'ReturnTypeOf<Call>': 151,
      'Overloads<Call>': 151,
      'ConstructorParametersOf<Make>': 33,
    }).map(([type, count]) => [
      `${type} with ${count} overloads`,
      [overloaded(count, () => `type X = ${type};`), /Too many overloads/],
    ]),
  ),
  'a wrong path of 200 levels': [cyclic('PickDeep', 200, 'b'), /TS2344/],
  'a path of 2000 levels': [cyclic('ValueAt', 2000, 'a'), /TS2589/],
};

function sized(compiler: Compiler): Record<string, string> {
  return Object.fromEntries(
    growths.map(({ name, axis, limit, isSlow, program }) => {
      const isWhole = !isSlow || (isThorough && compiler === '7.1');
      const size = isWhole ? limit : limit / 10;
      return [`${name} with ${size} ${axis}`, program(size, 'interfaces')];
    }),
  );
}

for (const compiler of sweepCompilers) {
  const within = { ...sized(compiler), ...fixed };
  const programs = [...Object.values(within), ...Object.values(past).map(([code]) => code)];
  const all = compileEach(compiler, programs);
  const errorsOf = (code: string): string => (all[programs.indexOf(code)] ?? []).join('\n');

  for (const [name, code] of Object.entries(within)) {
    test(`${name} is right on ${compiler}`, () => assert.equal(errorsOf(code), ''));
  }
  for (const [name, [code, error]] of Object.entries(past)) {
    test(`${name} is an error on ${compiler}`, () => assert.match(errorsOf(code), error));
  }
}

if (isThorough)
  test('at five times each limit, 7.1 gives the right answer or says that it gave up', () => {
    // The search for secrets has a limit of its own on depth, which is tested above.
    const unlimited = growths.filter(({ name, axis, isSlow }) => !isSlow && !(name === 'Redacted' && axis === 'depth'));
    const all = compileEach(
      '7.1',
      unlimited.map(({ limit, program }) => program(limit * 5, 'interfaces')),
    );
    assert.deepEqual(all.filter((errors) => !errors.some((error) => /TS(2589|2590)/.test(error))).flat(), []);
  });

test('from a subclass, 6.0 infers a type together with its deep partial', () => {
  const program = asModule(`${sameDeclaration}
declare class Store<T> { state: T; peek(): T | PartialDeep<T> }
interface User { id: 1; home: { city: 2 } }
declare class UserStore extends Store<User> {}
declare function stateOf<T>(store: Store<T>): T;
const state = stateOf(new UserStore());
same<typeof state, User | PartialDeep<User>>();`);
  assert.deepEqual(compileEach('6.0', [program]), [[]]);
});
