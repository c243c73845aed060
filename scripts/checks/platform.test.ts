/** Holds the tables of `src/core/kinds/platform-classes.ts` to a scan of the globals: every class with a method is a leaf. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sweepCompilers } from '../lib/compilers.js';
import { compile, compileEach } from '../lib/consumer.js';
import { asModule, sameDeclaration } from '../lib/public-api.js';

const scan = asModule(`${sameDeclaration}
type InstanceOf<Class> = Class extends { prototype: infer Instance }
  ? unknown extends Instance ? (Class extends new (...parameters: never) => infer Made ? Made : {}) : Instance
  : {};
type Methods<T> = keyof { [Key in keyof T as unknown extends T[Key] ? never : T[Key] extends Function ? Key : never]: 0 };
type HasMethods<T> = {} extends T ? false : [Methods<T>] extends [never] ? false : true;
type IsClassName<Name> = Name extends string ? (Name extends Uncapitalize<Name> | Uppercase<Name> ? false : true) : false;
type ClassesIn<Scope> = {
  [Name in keyof Scope as IsClassName<Name> extends true ? HasMethods<InstanceOf<Scope[Name]>> extends true ? Name : never : never]:
    InstanceOf<Scope[Name]>;
};
// A leaf or a container keeps a required key, and data keeps none. A field is classified by a step of its own.
type Derived<T> = PartialDeep<T> | PartialDeepValue<T>;
type Entered<Classes> = { [Name in keyof Classes]: {} extends Derived<Classes[Name]> ? Name : never }[keyof Classes];
type Assembly = typeof globalThis extends { WebAssembly: infer Scope } ? Scope : {};

same<Entered<ClassesIn<typeof globalThis>> | Entered<ClassesIn<typeof Intl>> | Entered<ClassesIn<Assembly>>, never>();
// The scan finds classes, and tells when one is entered.
same<'Date' | 'Function' extends keyof ClassesIn<typeof globalThis> ? true : false, true>();
same<Entered<ClassesIn<{ Unlisted: { prototype: { run(): void } } }>>, 'Unlisted'>();
`);

const setups: Record<string, object> = {
  'the DOM': { lib: ['es2020', 'dom'] },
  'esnext with web workers': { lib: ['esnext', 'webworker', 'scripthost'] },
  Node: { lib: ['es2022'], types: ['node'] },
};

for (const [name, options] of Object.entries(setups)) {
  for (const compiler of sweepCompilers) {
    test(`every global class of ${name} is a leaf on ${compiler}`, () => {
      assert.equal(compile(compiler, { 'main.ts': scan }, { ...options, noErrorTruncation: true }).output, '');
    });
  }
}

test('the result of JSON.rawJSON is written as a primitive, where the library declares it', () => {
  const code = asModule(
    `${sameDeclaration}same<Jsonify<{ id: ReturnType<JSON['rawJSON']> }>, { id: string | number | boolean | null }>();`,
  );
  assert.deepEqual(compileEach('7.1', [code], { lib: ['esnext'] }), [[]]);
});
