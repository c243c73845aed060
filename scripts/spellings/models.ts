/** A few models, written in every way that gives the same values at run time. */

/** How a key is written. A numeric enum is told apart from a string enum whose values are digits. */
export const keySpellings = ['plain', 'quoted', 'enum', 'numeric enum'] as const;

export type KeySpelling = (typeof keySpellings)[number];

export const forms = ['literal', 'interface', 'class', 'intersection'] as const;

export type Form = (typeof forms)[number];

const isNumber = (key: string): boolean => /^\d+(\.\d+)?$/.test(key);

const memberFor = (key: string): string => `_${key.replaceAll('.', '_')}`;

/** A key or a path as a type, such as `'id'`, `200` or `Text._id`. */
export function asType(key: string, spelling: KeySpelling): string {
  if (spelling === 'numeric enum' && isNumber(key)) return `Count.${memberFor(key)}`;
  if (spelling === 'enum') return `Text.${memberFor(key)}`;
  return spelling === 'plain' && isNumber(key) ? key : `'${key}'`;
}

/**
 * Writes out the keys of a template. `#id` is the key as a type, and `@id` is the key as the name of a member.
 */
export function withKeys(template: string, spelling: KeySpelling): string {
  return template.replace(/([#@])(\w+(?:\.\w+)*)/g, (_, mark: string, key: string) => {
    const type = asType(key, spelling);
    return mark === '@' && /^[A-Z]/.test(type) ? `[${type}]` : type;
  });
}

export const keysIn = (template: string): string[] => template.match(/(?<=[#@])\w+(?:\.\w+)*/g) ?? [];

/** The two enums, with a member for each of the `keys`. */
export function enumsFor(keys: readonly string[]): string {
  const members = (spelling: KeySpelling, list: readonly string[]): string =>
    [...new Set(list)].map((key) => `${memberFor(key)} = ${asType(key, spelling)}`).join(', ');
  return `export enum Text { ${members('quoted', keys)} }
export enum Count { ${members('plain', keys.filter(isNumber))} }`;
}

/** `Row` holds `Home`, and `Cases` is the union of `Open` and `Paid`. */
export const objects: Readonly<Record<string, readonly string[]>> = {
  Home: ['@city?: string', '@zip_code: string | null', '@hash: string', 'readonly @1?: 1 | null', '@0.5: { @id: 2 }'],
  Row: [
    'readonly @id: number',
    '@hash: string',
    '@note?: string | null',
    '@200: boolean',
    "readonly @404?: 'lost' | null",
    '@home: Home',
    '@7: Home',
    '@rows: Home[]',
    '@sent_at: Date',
  ],
  Bag: [
    '[key: string]: unknown',
    'readonly @id: number',
    '@note?: string | null',
    'readonly @404?: 1 | null',
    '@hash: 2',
  ],
  Open: ["@kind: 'open'", "@state: 'new'", '@200: 1', '@hash: string', '@note?: string'],
  Paid: ["@kind: 'paid'", "@state: 'old'", '@200: 2', '@id: number'],
};

/** One way to write the models. */
export interface Writing {
  form?: Form;
  keys?: KeySpelling;
  /** One more member of `Row`. */
  member?: string;
}

function declared(name: string, members: readonly string[], form: Form): string {
  const body = (some: readonly string[]): string => `{ ${some.join('; ')} }`;
  if (form === 'interface') return `export interface ${name} ${body(members)}`;
  if (form === 'class') return `export declare class ${name} ${body(members)}`;
  const parts = form === 'literal' ? [members] : [members.slice(0, 2), members.slice(2)];
  return `export type ${name} = ${parts.map(body).join(' & ')};`;
}

export function modelsIn({ form = 'literal', keys = 'plain', member }: Writing): string {
  const all = Object.entries(objects).map(([name, members]) =>
    declared(name, name === 'Row' && member ? [...members, member] : members, form),
  );
  return withKeys(`${all.join('\n')}\nexport type Cases = Open | Paid;`, keys);
}

/** Types that `member` may use. */
export const helpers: string = `// @ts-ignore
import type { Missing } from 'a-peer-that-is-not-installed';
type Id = string & { readonly brand: 'id' };
interface Empty {}`;

/** One more member for `Row`, written plainly and in another way, and the rows in which the two rightly differ. */
export const members: Readonly<Record<string, readonly [plain: string, other: string, differing?: RegExp]>> = {
  'a method that returns this': ['on(event: string): Row', 'on(event: string): this'],
  // The brand shows in a path, and a plain string is no key of such a record.
  'a record with branded keys': [
    'more: Record<string, Home>',
    'more: Record<Id, Home>',
    /^Paths<Row|more: \{ a: 1|^(exact|Verdict<SchemaOf)<Row.*Plain.Row(>| \})/,
  ],
  'an empty interface': ['more?: {}', 'more?: Empty'],
  'a narrowed list': ['more: [Home, ...Home[]]', 'more: Home[] & [Home, ...Home[]]'],
  'a list that is narrowed by its length': ['more: [Home, Home]', 'more: Home[] & [Home, Home]'],
  'a type from a missing peer': ['more?: any', 'more?: boolean | Missing'],
  'an object with a type from a missing peer': [
    'more: { peer?: any; n: 1 }',
    'more: { peer?: boolean | Missing; n: 1 }',
  ],
  // `SchemaOf` refuses every schema for such a list.
  'a list from a missing peer': ['more: any[]', 'more: (boolean | Missing)[]', /SchemaOf<Row/],
};
