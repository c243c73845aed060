/** Programs whose size can be chosen. Each asserts its exact result, so they test the documented limits too. */

import { asModule, sameDeclaration } from '../lib/public-api.js';

/** How a program declares its object types. The compiler treats the two differently, so each row is run in both. */
export const styles = ['interfaces', 'literals'] as const;

export type Style = (typeof styles)[number];

export interface Growth {
  name: string;
  /** What is multiplied. */
  axis: 'keys' | 'cases' | 'paths' | 'depth';
  /** The documented limit; the benchmark compares it with a tenth of itself. */
  limit: number;
  /** Its time grows faster than its count, so only the thorough run tests the limit, on 7.1, and nothing past it. */
  isSlow?: boolean;
  program: (size: number, style: Style) => string;
}

type Each = (index: number) => string;

function repeat(size: number, each: Each, separator = ' '): string {
  return Array.from({ length: size }, (_, index) => each(index))
    .filter(Boolean)
    .join(separator);
}

/** `even` for every other index, and `odd` for the rest. */
function alternate(even: Each, odd: Each = () => ''): Each {
  return (index) => (index % 2 === 0 ? even(index) : odd(index));
}

const none: Each = () => '';
const required: Each = (index) => `k${index}: ${index};`;
const optional: Each = (index) => `k${index}?: ${index};`;
const quoted: Each = (index) => `'k${index}'`;
const object = (size: number, each: Each): string => `{ ${repeat(size, each)} }`;

const declared = (style: Style, name: string, body: string): string =>
  style === 'interfaces' ? `interface ${name} ${body}` : `type ${name} = ${body};`;

function asserting(declarations: string, derived: string, expected: string): string {
  const rule =
    derived.includes('Boxes') || declarations.includes('Boxes')
      ? "interface Boxes extends DeepRule { leaf: [this['value']] }\n"
      : '';
  return asModule(`${sameDeclaration}${rule}${declarations}\nsame<${derived}, ${expected}>();\n`);
}

/** `Wide` has `size` keys, `Half` names every other one, and `WideModel` has a policy on those. */
function wide(name: string, derived: string, expected: Each, policy = "'readOnly'"): Growth {
  const program: Growth['program'] = (size, style) =>
    asserting(
      `${declared(style, 'Wide', object(size, required))}
type Half = ${repeat(size, alternate(quoted), ' | ')};
type Names = ${object(
        size,
        alternate((index) => `k${index}: 'n${index}';`),
      )};
${
  derived.includes('WideModel')
    ? `type WideModel = Model<Wide, ${object(
        size,
        alternate((index) => `k${index}: ${policy};`),
      )}>;`
    : ''
}`,
      derived,
      object(size, expected),
    );
  return { name, axis: 'keys', limit: 1000, program };
}

const caseBody: Each = (index) => `{ via: 'k${index}'; version: 1; id: string; own${index}: 1 }`;

/** A literal case is written inside the union, as users write it. */
const member = (style: Style): Each => (style === 'interfaces' ? (index) => `C${index}` : caseBody);

/** `Union` has `size` cases, and `Half` names every other one. */
function cases(name: string, derived: string, expected: (size: number, style: Style) => string, limit = 1000): Growth {
  const program: Growth['program'] = (size, style) =>
    asserting(
      `${style === 'interfaces' ? repeat(size, (index) => `interface C${index} ${caseBody(index)}`, '\n') : ''}
type Union = ${repeat(size, member(style), ' | ')};
type Half = ${repeat(size, alternate(quoted), ' | ')};`,
      derived,
      expected(size, style),
    );
  return { name, axis: 'cases', limit, program };
}

function paths(name: string, left: Each, value = ''): Growth {
  const program: Growth['program'] = (size, style) =>
    asserting(
      declared(
        style,
        'Wide',
        object(size, (index) => `k${index}: { a: ${index}; b: ${index} };`),
      ),
      `${name}<Wide, ${repeat(size, (index) => `'k${index}.a'`, ' | ')}${value}>`,
      object(size, (index) => `k${index}: { ${left(index)} };`),
    );
  return { name, axis: 'paths', limit: 1000, program };
}

/** `L0` leads through `size` levels of `next` to `{ a: 1; b: 2 }`, and `bottom` is what `derived` leaves of that. */
function deep(name: string, derived: (path: string) => string, bottom: string): Growth {
  const program: Growth['program'] = (size, style) => {
    const last = size - 1;
    const models = repeat(last, (index) => `type M${index} = Model<L${index}, { next: { model: M${index + 1} } }>;`);
    const type = derived(`${'next.'.repeat(last)}a`);
    return asserting(
      `${repeat(last, (index) => declared(style, `L${index}`, `{ next: L${index + 1} }`), '\n')}
${declared(style, `L${last}`, '{ a: 1; b: 2 }')}
${type.includes('M0') ? `${models} type M${last} = Model<L${last}, { b: 'writeOnly' }>;` : ''}
type D0 = ${type};
${repeat(last, (index) => `type D${index + 1} = ${name === 'ValueAt' ? 'D0' : `NonNullable<D${index}['next']>`};`, '\n')}`,
      `D${last}`,
      bottom,
    );
  };
  return { name, axis: 'depth', limit: 50, program };
}

const tags = (size: number): string => repeat(size, quoted, ' | ');

/** `Union` meets another union, or each of its cases meets the others. The result still has every tag. */
const pairs = (name: string, derived: string, limit = 1000): Growth => ({
  ...cases(name, derived, tags, limit),
  isSlow: true,
});

export const growths: readonly Growth[] = [
  wide('Partial', 'Partial<Wide, Half>', alternate(optional, required)),
  wide('Required', 'Required<Partial<Wide>, Half>', alternate(required, optional)),
  wide('PickNamed', 'PickNamed<Wide, Half>', alternate(required)),
  wide('OmitNamed', 'OmitNamed<Wide, Half>', alternate(none, required)),
  wide(
    'RenameKeys',
    'RenameKeys<Wide, Names>',
    alternate((index) => `n${index}: ${index};`, required),
  ),
  wide('RenameAll', "RenameAll<Wide, 'PascalCase'>", (index) => `K${index}: ${index};`),
  wide('PartialDeep', 'PartialDeep<Wide>', optional),
  wide('Overrides', 'Overrides<Wide>', optional),
  wide('MapDeep', 'MapDeep<Wide, Boxes>', (index) => `k${index}: [${index}];`),
  wide('GetView', 'GetView<WideModel>', alternate(optional, required), "{ get: 'optional' }"),
  wide('CreateView', 'CreateView<WideModel>', alternate(none, required)),
  wide('PatchView', "PatchView<WideModel, { preset: 'write' }>", alternate(none, optional)),
  wide(
    'View',
    'View<Wide, { fields: Half; seal: true }>',
    alternate(required, (index) => `k${index}?: never;`),
  ),
  wide('ApplyPatch', 'ApplyPatch<Wide, Patch<Wide, { skip: Half }>>', required),
  wide('Diff', 'Diff<OmitNamed<Wide, Half>, Wide>', alternate(required)),
  wide('ApplyJsonMergePatch', 'ApplyJsonMergePatch<Wide, Record<Half, null>>', alternate(none, required)),
  wide('Fill', 'Fill<Partial<Wide, Half>, Wide>', required),

  wide('Jsonify', 'Jsonify<Wide & { run(): void }>', required),
  wide('Streaming', 'Streaming<Wide, { done: keyof Wide; skip: Half }>', alternate(none, optional)),
  wide('Merge', 'Merge<Wide, Partial<Pick<Wide, Half>>>', alternate(optional, required)),
  wide('OmitEverywhere', 'OmitEverywhere<Wide, Half>', alternate(none, required)),
  wide('OmitByValue', 'OmitByValue<Wide, Wide[Half]>', alternate(none, required)),
  wide('AllOrNone', 'Extract<AllOrNone<Partial<Wide>, Half>, { k0: 0 }>', alternate(required, optional)),
  wide('WritableKeys', 'Pick<Wide, WritableKeys<Readonly<Wide, Half>>>', alternate(none, required)),
  wide('Entries', '{ [Entry in Entries<Wide>[number] as Entry[0]]: Entry[1] }', required),
  wide('Paths', 'Pick<Wide, Paths<Wide>>', required),
  wide(
    'SchemaOf',
    "keyof SchemaOf<Wide, { '~standard': { validate(): { value: Readonly<Wide> } } }> extends '~standard' ? Wide : 0",
    required,
  ),
  wide(
    'GetView with models',
    "GetView<{ row: Wide & { n?: 1 } }, { models: WideModel }>['row']",
    alternate((index) => (index === 0 ? 'n?: 1;' : ''), required),
    "'hidden'",
  ),
  wide('Leaks', 'Pick<Wide, Leaks<Wide[], WideModel>>', alternate(required), "'hidden'"),
  wide(
    'Redacted',
    "Redacted<{ row: Wide }, WideModel>['row']",
    alternate((index) => `k${index}?: never;`, required),
    "'hidden'",
  ),
  wide('ForbiddenKeys', 'Pick<Wide, ForbiddenKeys<WideModel>>', alternate(required), "'hidden'"),
  { ...wide('ExactlyOne', 'Required<Pick<Wide, keyof ExactlyOne<Wide>>>', required), limit: 100 },

  {
    name: 'exact',
    axis: 'keys',
    limit: 1000,
    program: (size, style) => {
      const body = object(size, (index) =>
        index % 3 === 0 ? `k${index}: { a: { c${index}: 1 }; b: string[] };` : required(index),
      );
      return asModule(`${declared(style, 'Wide', body)}\ndeclare const value: ${body};\nexact<Wide>()(value);`);
    },
  },

  cases('Discriminant', 'Discriminant<Union>', () => "'via'"),
  cases('ExcludeCases', 'ExcludeCases<Union, Half>', (size, style) =>
    repeat(size, alternate(none, member(style)), ' | '),
  ),
  cases('ExtractCases', 'ExtractCases<Union, Half>', (size, style) => repeat(size, alternate(member(style)), ' | ')),
  {
    name: 'Asyncify and OmitParameters of a service',
    axis: 'keys',
    limit: 1000,
    program: (size, style) =>
      asserting(
        declared(
          style,
          'Service',
          object(size, (index) => `k${index}(context: Date, id: ${index}): ${index};`),
        ),
        'Asyncify<ExtendParameters<OmitParameters<Service>, { after: [stop?: 1] }>>',
        object(size, (index) => `k${index}: (id: ${index}, stop?: 1) => Promise<${index}>;`),
      ),
  },
  cases('CaseMap', 'CaseMap<Union>', (size, style) => object(size, (index) => `k${index}: ${member(style)(index)};`)),
  cases('Handlers', 'Handlers<Union>', (size, style) =>
    object(size, (index) => `k${index}: (value: ${member(style)(index)}) => void;`),
  ),
  cases('PatchView', "PatchView<Union, { fields: 'via' }>['via']", tags),
  pairs('ApplyPatch', "ApplyPatch<Union, Patch<Union>>['via']"),
  {
    name: 'ApplyPatch of a nested Patch',
    axis: 'cases',
    limit: 1000,
    isSlow: true,
    program: (size, style) =>
      asserting(
        `${repeat(size, (index) => declared(style, `D${index}`, `{ own${index}: 1 }`) + declared(style, `C${index}`, `{ via: 'k${index}'; data: D${index} }`), '\n')}
type Union = ${repeat(size, (index) => `C${index}`, ' | ')};`,
        "ApplyPatch<Union, Patch<Union, { nested: true }>, { deep: true }>['via']",
        tags(size),
      ),
  },
  pairs('MergePatches', "MergePatches<Union, Union, { deep: true }>['via']"),
  pairs('Diff', "Diff<Union, Extend<Union, { more: 1 }>>['via']"),
  pairs('Fill', "Fill<Union, Union>['via']"),
  pairs('Merge', "Merge<Union, Union>['via']"),
  pairs('ApplyJsonMergePatch', "ApplyJsonMergePatch<Union, Union>['via']"),
  pairs('JsonMergePatch', "JsonMergePatch<Union>['via']", 300),
  pairs('Exclusive', "Exclusive<Union>['via']", 300),
  cases('MapDeep', "MapDeep<Union, Boxes>['via'][0]", tags),
  cases('MapDeep with merged unions', "MapDeep<Union, Boxes, { unions: 'merge' }>['via'][0]", tags),
  cases('Jsonify', "Jsonify<Union>['via']", tags),
  cases('Paths', 'Paths<Union, { to: 1 }>', (size) => `'version' | ${repeat(size, (index) => `'own${index}'`, ' | ')}`),
  {
    name: 'KeyList',
    axis: 'keys',
    limit: 1000,
    program: (size) =>
      asserting(`type Keys = ${tags(size)};`, `KeyList<Keys, [${repeat(size, quoted, ', ')}]>`, 'readonly Keys[]'),
  },
  paths('PickDeep', (index) => `a: ${index}`),
  paths('OmitDeep', (index) => `b: ${index}`),
  paths('PartialAt', (index) => `a?: ${index}; b: ${index}`),
  paths('NonNullAt', (index) => `a: ${index}; b: ${index}`),
  paths('OverrideAt', (index) => `a: null; b: ${index}`, ', null'),
  deep('Jsonify', () => 'Jsonify<L0>', '{ a: 1; b: 2 }'),
  deep('MapDeep', () => 'MapDeep<L0, Boxes>', '{ a: [1]; b: [2] }'),
  deep('ReplaceDeep', () => 'ReplaceDeep<L0, 1, 3>', '{ a: 3; b: 2 }'),
  deep('PartialAt', (path) => `PartialAt<L0, '${path}'>`, '{ a?: 1; b: 2 }'),
  deep('PartialDeep', () => 'PartialDeep<L0>', '{ a?: 1; b?: 2 }'),
  deep('PickDeep', (path) => `PickDeep<L0, '${path}'>`, '{ a: 1 }'),
  deep('OmitDeep', (path) => `OmitDeep<L0, '${path}'>`, '{ b: 2 }'),
  deep('ValueAt', (path) => `ValueAt<L0, '${path}'>`, '1'),
  deep('GetView', () => 'GetView<M0>', '{ a: 1 }'),
  deep('Redacted', () => 'Redacted<L0, M0>', '{ a: 1; b?: never }'),
  deep('ApplyPatch', () => 'ApplyPatch<L0, Patch<L0, { nested: true }>, { deep: true }>', '{ a: 1; b: 2 }'),
];
