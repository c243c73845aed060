/** The packed package under other compiler settings and libraries. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sweepCompilers } from '../lib/compilers.js';
import { compile } from '../lib/consumer.js';
import { asModule, sameDeclaration } from '../lib/public-api.js';

const everywhere = `${sameDeclaration}
interface Row { id: number; due: Date; failure: Error; byId: Record<string, { a: 1 }>; list: { a: 1 }[]; on(): void }
same<PartialDeep<Row>, { id?: number; due?: Date; failure?: Error; byId?: Record<string, { a?: 1 }>; list?: { a?: 1 }[]; on?: () => void }>();
same<ReadonlyDeep<Map<1, Set<[1]>>>, ReadonlyMap<1, ReadonlySet<readonly [1]>>>();
same<RequiredDeep<{ name: string; message: string; code?: 1 }>, { name: string; message: string; code: 1 }>();
same<ValueAt<Row, 'list.a' | 'byId.x.a'>, 1>();
same<CreateView<Model<{ a: 1; b: 2 }, { a: 'readOnly' }>>, { b: 2 }>();
same<ExcludeCases<Enum<{ a: void; b: void }>, 'a'>, { kind: 'b' }>();
same<ParametersOf<{ (a: 1): 1; (): 0 }>, [a: 1] | []>();
same<ApplyPatch<Record<string, 1>, Record<string, 2>>, Record<string, 1 | 2>>();
export const value = exact<{ list: { a: 1 }[] }>()({ list: [{ a: 1 }] });
`;

const withNode = `type Kept = { data: Buffer; link: URL; query: URLSearchParams; signal: AbortSignal; headers: Headers; text: InstanceType<typeof TextEncoder>;
  stream: import('node:stream').Readable; timer: NodeJS.Timeout; response: Response; control: AbortController };
same<ReadonlyDeep<Kept>, Readonly<Kept>>();`;

const withZod = `import { z } from 'zod';
const schema = z.object({
  id: z.string().brand<'Id'>(),
  due: z.date(),
  home: z.object({ city: z.string(), zip: z.string() }).nullable(),
  pay: z.discriminatedUnion('via', [z.object({ via: z.literal('card'), pan: z.string() }), z.object({ via: z.literal('cash') })]),
});
type Order = z.infer<typeof schema>;
same<PartialDeep<OmitNamed<Order, 'pay'>>, { id?: Order['id']; due?: Date; home?: { city?: string; zip?: string } | null }>();
same<PickDeep<Order, 'home.city'>, { home: { city: string } | null }>();
same<ExcludeCases<Order['pay'], 'card'>, { via: 'cash' }>();
same<PatchView<Model<Order, { id: 'readOnly' }>, { omit: 'home' | 'pay' }>, { due?: Date }>();`;

const withoutNull = `interface User { readonly id: number; pin?: string; theme?: string; dark?: PartialDeep<User> }
type Prefs = { pin?: string; theme?: string };
same<OmitNamed<Prefs, 'pin'>, { theme?: string }>();
same<PickNamed<Prefs, 'theme'>, { theme?: string }>();
same<OmitDeep<Prefs, 'pin'>, { theme?: string }>();
same<Partial<{ a: 1; b: 2 }, 'a'>, { a?: 1; b: 2 }>();
same<GetView<{ all: Prefs[] }, { models: Model<Prefs, { pin: 'hidden' }> }>, { all: { theme?: string }[] }>();
same<keyof User['dark']['dark'], keyof User>();
same<ApplyJsonMergePatch<{ a: 1; b: 1 }, { a: 2; b: null }>, { a: 2 }>();
same<Jsonify<{ at: Date; run(): void }>, { at: string }>();
same<Paths<{ a?: { b?: 1 } }>, 'a' | 'a.b'>();
// @ts-expect-error
export const leak: GetView<Model<User, { pin: 'hidden' }>, { seal: true }> = {} as User;`;

const setups: Record<string, readonly [options: object, code?: string]> = {
  'lib es2020 without the DOM, and skipLibCheck off': [{ target: 'es2020', lib: ['es2020'], skipLibCheck: false }],
  'lib esnext': [{ lib: ['esnext', 'dom'] }],
  '@types/node without the DOM': [{ lib: ['es2022'], types: ['node'] }, withNode],
  'the strictest flags': [
    {
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: true,
      isolatedModules: true,
      verbatimModuleSyntax: true,
      skipLibCheck: false,
    },
  ],
  'no strictNullChecks': [{ strict: false }, withoutNull],
  'models inferred by zod': [{}, withZod],
};

for (const [name, [options, code = '']] of Object.entries(setups)) {
  for (const compiler of sweepCompilers) {
    test(`${name}, on ${compiler}`, () => {
      assert.equal(compile(compiler, { 'main.ts': asModule(everywhere + code) }, options).output, '');
    });
  }
}

test('with the DOM and skipLibCheck off, 5.4 checks our declarations within a million instantiations', () => {
  const options = { skipLibCheck: false, skipDefaultLibCheck: true, extendedDiagnostics: true };
  const { ok, output } = compile('5.4', { 'main.ts': "import type {} from 'derived-types';" }, options);
  assert.ok(ok && Number(/Instantiations: +(\d+)/.exec(output)?.[1]) <= 1_000_000, output);
});
