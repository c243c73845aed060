/** For each recursive type, a type-level question: does it reach the fields inside an input? */

/** The fields inside each input. Every recursive type changes or finds one of them. */
export const fields = 'in_side: 1; readonly may_be?: 2;';

/** What a probe is asked about. Each member is source text. */
export interface Question {
  /** The input, or an object with the input in its field `field`. */
  type: string;
  /** The same, with one more optional field inside the input. */
  wider: string;
  /** The same, with a method inside the input, which is then called `served.Input`. */
  served: string;
  /** The path to the fields inside the input. It is empty or ends in a dot. */
  prefix: string;
  /** The `leaves` option, or nothing. */
  leaves: string;
  /** Puts another type where the input is. */
  around: (inner: string) => string;
  /** Reads what a result has in the place of the input. */
  read: (result: string) => string;
}

export interface Probe {
  name: string;
  /** A type that is `true` or `false`. */
  ask: (question: Question) => string;
  /** Whether it has the `leaves` option. */
  hasLeaves: boolean;
}

/** The helpers that the probes use. */
export const prelude = `type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
// A type may add null to the field itself, or take it off, without entering it.
type Differs<A, B> = Same<A & {}, B & {}> extends true ? false : true;
type Has<Union, Pattern> = [Extract<Union, Pattern>] extends [never] ? false : true;
type Inner<T> = T extends readonly unknown[] ? T[number] : T extends object ? T[keyof T] : never;
type Names<T> = unknown extends T ? never : T extends object ? (string extends keyof T ? never : keyof T) : never;
type Writes<T> = 'in_side' extends Names<T> | Names<Inner<T>> ? true : false;
interface Zeroes extends ours.DeepRule { leaf: [this['value']] extends [1] ? (0 extends 1 & this['value'] ? any : 0) : this['value'] }
type Secret = ours.Model<{ ${fields} }, { in_side: 'hidden' }>;`;

/** A type reaches the fields if the input does not come back as it was. */
function changing(name: string, rest: (question: Question) => string, hasLeaves = true): Probe {
  return {
    name,
    hasLeaves,
    ask: (question) => `Differs<${question.read(`ours.${name}<${question.type}, ${rest(question)}>`)}, Input>`,
  };
}

/** A merge reaches the fields if the input does not simply replace what was there. */
function merging(name: string, hasOptions = true): Probe {
  const ask = ({ type, leaves, around, read }: Question): string =>
    `Differs<${read(`ours.${name}<${around('{ in_side: 1; old: 1 }')}, ${type}${hasOptions ? `, { deep: true; ${leaves} }` : ''}>`)}, Input>`;
  return { name, hasLeaves: hasOptions, ask };
}

/** What is written reaches the fields if it has one of their names. */
function writing(name: string, hasLeaves: boolean): Probe {
  const ask = ({ type, leaves, read }: Question): string =>
    `Writes<${read(`ours.${name}<${type}${hasLeaves ? `, { ${leaves} }` : ''}>`)}>`;
  return { name, hasLeaves, ask };
}

/** A signature type reaches the fields if it changes the method among them, or the input is a function itself. */
function signing(name: string, rest: string): Probe {
  const ask = ({ served, leaves, read }: Question): string =>
    `Differs<${read(`ours.${name}<${served}${rest}, { ${leaves.replace('Input', 'served.Input')} }>`)}, served.Input>`;
  return { name, hasLeaves: true, ask };
}

const options =
  (own = '') =>
  ({ leaves }: Question): string =>
    `{ ${own} ${leaves} }`;

const path = ({ prefix }: Question): string => `\`${prefix}in_side\``;

/** The types of a family give the same answers, and share a column in the manual. */
export const families: Readonly<Record<string, readonly Probe[]>> = {
  Deep: [
    ...['PartialDeep', 'RequiredDeep', 'ReadonlyDeep', 'WritableDeep'].map((name) => changing(name, options())),
    changing('MapDeep', (question) => `Zeroes, ${options()(question)}`),
    changing('ReplaceDeep', (question) => `1, 0, ${options()(question)}`),
    changing('OmitEverywhere', (question) => `'in_side', ${options()(question)}`),
  ],
  Renaming: [changing('RenameAll', (question) => `'camelCase', ${options('deep: true;')(question)}`)],
  'Path types': [
    {
      name: 'Paths',
      hasLeaves: true,
      ask: (question) => `Has<${path(question)}, ours.Paths<${question.type}, { ${question.leaves} }>>`,
    },
    {
      name: 'Path',
      hasLeaves: true,
      ask: (question) =>
        `Has<ours.Path<${question.type}, ${path(question)}, { ${question.leaves} }>, ${path(question)}>`,
    },
    changing('PickDeep', path, false),
    changing('OmitDeep', path, false),
    changing('PartialAt', path, false),
    changing('RequiredAt', ({ prefix }) => `\`${prefix}may_be\``, false),
    changing('OverrideAt', (question) => `${path(question)}, 0`, false),
  ],
  Signatures: [
    signing('Asyncify', ''),
    signing('OverrideReturnType', ', 0'),
    signing('MapSignatures', ', { result: 0 }'),
  ],
  Patches: [
    changing('Patch', options('nested: true;')),
    {
      name: 'Diff',
      hasLeaves: true,
      ask: ({ type, leaves, around, read }) =>
        `Differs<${read(`ours.Diff<${around('Input & { old: 1 }')}, ${type}, { deep: true; ${leaves} }>`)}, Input>`,
    },
  ],
  Merges: [merging('ApplyPatch'), merging('MergePatches')],
  'Merge patches': [changing('JsonMergePatch', options()), merging('ApplyJsonMergePatch', false)],
  Schemas: [
    {
      name: 'SchemaOf',
      hasLeaves: false,
      ask: ({ type, wider }) =>
        `Has<ours.SchemaOf<${type}, { '~standard': { validate(): { value: ${wider} } } }>, \`\${string}extra field\${string}\`>`,
    },
  ],
  JSON: [writing('Jsonify', false), writing('Streaming', true)],
  Views: [
    changing('GetView', options('models: Secret;')),
    changing('CreateView', options('models: Secret;')),
    changing('PatchView', options('models: Secret;')),
    changing('View', options("models: Secret; preset: 'read';")),
  ],
  Secrets: [
    {
      name: 'Leaks',
      hasLeaves: true,
      ask: ({ type, leaves }) => `Has<ours.Leaks<${type}, Secret, { ${leaves} }>, string>`,
    },
    changing('Redacted', (question) => `Secret, ${options()(question)}`),
  ],
};
