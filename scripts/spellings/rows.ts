/**
 * Each export, applied to the models of `models.ts`. `#id` is a key or a path as a type, and `@id` is a key in a table.
 * A row belongs to the exports that it names.
 */

/** Each of the `names`, with each list of arguments. */
const each = (names: string, ...lists: readonly string[]): string[] =>
  names.split(' ').flatMap((name) => lists.map((list) => `${name}<${list}>`));

const changes = '{ @hash: 1; @note?: 2; @200: 3; @404: null; @home: { @city: 4; @1: 5 }; @added: 6 }';
const policies = "{ @hash: 'hidden'; @id: 'readOnly'; @200: 'writeOnly' }";
const model = `Model<Row, ${policies}>`;
const homeModel = "Model<Home, { @hash: 'hidden'; @1: 'hidden' }>";
const detailed = `Model<Row, {
  @hash: { readers: 'staff' }; @note: { get: 'required'; create: 'required' }; @200: { get: 'optional'; patch: 'optional' };
  @404: { input: 8; output: 9 }; @home: { model: ${homeModel} }; @7: { model: ${homeModel} }
}>`.replaceAll('\n', '');
const child = `Model<Row, { hash: { create: 'optional' }; 200: 'readWrite' }, { extends: ${model} }>`;
const strict =
  "Model<Open, { @kind: 'readWrite'; @state: 'hidden'; @200: 'readOnly'; @hash: 'hidden'; @note: 'readWrite' }, { strict: true }>";
const settled = 'Model<Row, {}, { base: { omit: #hash | #200 } }>';
const casesModel = "Model<Cases, { @hash: 'hidden'; @id: 'readOnly' }>";
const query = '{ rows: { @id: number; @hash: string; @200: boolean; count: 1 }[] }';
const schemaFor = (output: string): string => `{ '~standard': { validate(): { value: ${output} } } }`;

/** What a constraint makes of a value: `'fits'`, or its message. */
const verdict = (constraint: string): string => `Verdict<${constraint}>`;

export const rows: readonly string[] = [
  ...each('Partial Required Readonly Writable RequiredNonNull NonNull ValueOf', 'Row'),
  ...each(
    'Partial Required Readonly Writable RequiredNonNull NonNull ValueOf PickNamed OmitNamed AtLeastOne ExactlyOne AllOrNone',
    'Row, #id | #note',
    "Row, #200 | #404 | 'hash'",
    'Cases, #hash | #200',
    'Bag, #id | #note | #404',
  ),
  ...each('PickNamed OmitNamed', "Row, #hash | #200, 'Name'"),
  ...each('AtLeastOne ExactlyOne Exclusive', 'Cases'),
  'Exclusive<Row | { @hash: 1; @200: 2; url: string }>',
  ...each('KeysOf RequiredKeys OptionalKeys ReadonlyKeys WritableKeys Entries Simplify SimplifyValue', 'Row', 'Cases'),
  ...each('WritableValue RequiredNonNullValue', 'Row'),
  ...each('KeysByValue PickByValue OmitByValue', 'Row, string | boolean', "Row, null, { match: 'some' }"),
  "Unnamed<Named<Row, 'Name'>>",
  "NameOf<Named<Row, 'Name'>>",
  verdict('KeyList<keyof Open, [#kind, #state, #200, #hash, #note]>'),
  verdict('KeyList<keyof Open, [#kind, #state, #hash]>'),
  'Extend<Open, { @added: 1 }>',
  'Override<Row, { @hash: 1; @200?: 2; @404: 3 }>',
  'Override<Cases, { @hash: 1; @200: 2 }>',
  ...each(
    'Merge ApplyPatch MergePatches Fill ApplyJsonMergePatch Diff',
    `Row, ${changes}`,
    `Cases, ${changes}`,
    `Bag, ${changes}`,
  ),
  ...each('ApplyPatchObject ApplyJsonMergePatchObject DiffObject', `Row, ${changes}`),
  ...each('ApplyPatch MergePatches', `Row, ${changes}, { deep: true; skipUndefined: true }`),
  'ApplyPatch<Row, { more: { a: 1 } }, { deep: true }>',
  "ApplyPatch<{ more: { a: 1 } }, Row, { deep: true; arrays: 'join' }>",
  'Diff<Row, { @hash: string; @200: boolean; @note: 1; @home: { @hash: string; @1: 2 } }, { deep: true }>',
  'MissingKeys<Row, { @hash: string; @200: boolean; @id?: number }>',
  "MissingKeys<Cases, { @kind: 'open'; @200: 1 }>",

  "RenameKeys<Row, { @hash: 'digest'; @200: 'ok' }>",
  'RenameKeys<Open, { kind: #added }>',
  'keyof KeyNames<Row>',
  ...each('RenameAll', "Row, 'camelCase'", "Row, 'PascalCase', { deep: true; except: #zip_code | #hash }"),
  "RenameAll<Row, 'camelCase', { deep: true; stopAt: #home }>",
  ...each('RenameAllObject RenameAllValue', "Row, 'camelCase', {}"),

  ...['Partial', 'Required', 'Readonly', 'Writable'].flatMap((name) => [
    ...each(`${name}Deep ${name}DeepObject ${name}DeepValue`, 'Row'),
    ...each(`${name}Deep ${name}DeepObjectWith ${name}DeepRoot ${name}DeepVariable`, 'Row, { classes: true }'),
  ]),
  ...each('MapDeep MapFields', 'Row, Boxes', "Cases, Boxes, { unions: 'merge' }", 'Row, { field: 1 }'),
  ...each('MapDeepObject MapDeepObjectByField MapDeepValue MapDeepItem', 'Row, Boxes, {}'),
  'KindOf<Row | Row[]>',
  ...each('Overrides OverridesObject OverridesValue Selector SelectorObject', 'Row'),
  ...each('Select SelectObject', 'Row, { @hash: true; @200: boolean }', 'Row, { @hash: true; @200: true }'),
  ...each('ReplaceDeep ReplaceDeepObject', 'Row, string, 0, {}'),
  ...each('OmitEverywhere OmitEverywhereObject', 'Row, #hash | #1, {}'),
  'OmitEverywhere<{ row: Row; other: { @hash: 1; @1: 2; z: 3 } }, #hash | #1>',

  ...[
    '#hash | #note',
    '#200 | #404',
    '#home.city | #home.zip_code',
    "#rows.1 | '7.1'",
    '#home.0.5 | #7.0.5.id',
  ].flatMap((paths) => [
    ...each('PickDeep OmitDeep PartialAt RequiredAt NonNullAt ValueAt', `Row, ${paths}`),
    `OverrideAt<Row, ${paths}, 0>`,
  ]),
  ...each('PickDeep OmitDeep PartialAt RequiredAt', 'Home, #0.5', 'Bag, #id | #404', 'Cases, #hash | #200'),
  ...each(
    'ValueAt',
    'Row, #home.city, { write: true }',
    'Row, #7.city, { strict: true }',
    'Row, #200, { strict: true }',
  ),
  ...each('Path', 'Row, #home.city', 'Row, #7.0.5', 'Row, #home.cty'),
  ...each('Paths', 'Row', 'Cases', 'Row, { ends: true }', 'Row, { to: string; indexes: false }'),

  ...each('Discriminant TagKeys CaseNames CaseMap Handlers', 'Cases'),
  ...each('CaseNames CaseMap', 'Cases, #state', 'Cases, #200'),
  'Handlers<Cases, 1, #state>',
  ...each('ExtractCases ExcludeCases CasePayload', 'Cases, #open', "Cases, 'new', #state", 'Cases, 1, #200'),
  'Enum<{ @open: Row; @paid: void }, #state>',

  ...each('Patch', 'Row', 'Cases', 'Row, { nested: true }', 'Row, { skip: #hash | #200; nested: #home | #7 }'),
  'Patch<Cases, { skip: #kind }>',
  ...each('PatchRoot PatchObject Filler JsonMergePatch', 'Row'),
  "PatchValue<Row, 'one'>",
  'JsonMergePatch<{ either: Cases | { @kind: 0; @note: 1; @200?: 3 } }>',
  'JsonMergePatchObject<Row, {}>',
  'JsonMergePatchWhole<Row>',
  'Filler<Row, { extendable: #hash | #200 }>',
  'Fill<Row, { @hash: 1; @200: 2 }, { extendable: #hash | #200 }>',
  ...each(
    'Completable DefaultsFor',
    'Row, { skip: #hash | #200; default: #id | #404 }',
    'Row, { skip: #hash | #200; seal: true }',
  ),

  ...each('Jsonify JsonifyObject JsonifyItem Streaming StreamingObject', 'Row'),
  'Streaming<Row, { skip: #hash | #200; done: #home.city | #7; notNull: #note | #404 }>',
  verdict(`SchemaOf<Open, ${schemaFor("{ @kind: 'open'; @state: 'new'; @200: 1; @hash: string; @note?: string }")}>`),
  verdict(`SchemaOf<Open, ${schemaFor("{ @kind: 'open'; @state: 'new'; @200?: 1; @note?: string }")}>`),
  verdict(`SchemaOf<Row, ${schemaFor('Plain.Row')}>`),
  verdict(`SchemaOf<Cases, ${schemaFor('Plain.Cases')}>`),

  ...each(
    'GetView CreateView PatchView',
    ...[model, detailed, child, strict, settled, casesModel].flatMap((source) => [source, `${source}, { seal: true }`]),
    `${model}, { fields: #id | #note | #404 }`,
    `${model}, { omit: #note | #404; seal: true }`,
    `${model}, { of: { @id: number; @hash: string; count: 1 }; seal: true }`,
    `{ row: Row; plain: Plain.Row; query: ${query} }, { models: ${model} | ${homeModel} }`,
  ),
  `GetView<${detailed}, { as: 'staff' }>`,
  'CreateView<Row, { nullOptional: true }>',
  `PatchView<${model}, { explicit: true; nullClears: true }>`,
  ...each('View', 'Row, { fields: #id | #200 }', `${model}, { preset: 'write' }`, `${model}, { preset: 'read' }`),
  ...each('LinkedView LinkedFields LinkedValue', `Row, ${homeModel}, 'get', {}`),
  "SealedObject<'get', Row>",
  'FieldPatch<Row>',
  `FieldsOf<${model}>`,
  "ModelOf<Row>['~type']",
  `keyof ModelPolicies<Row, ${policies}>`,

  ...[model, detailed, child, settled].flatMap((source) => [
    ...each('Leaks Redacted', `Row, ${source}`, `Plain.Row, ${source}`, `${query}, ${source}`),
    `ForbiddenKeys<${source}>`,
  ]),
  `Leaks<Row, ${model}, { allow: #hash | #home.hash | '200' }>`,
  `Redacted<Row, ${model}, { allow: #hash | #home.hash | '200' }>`,
  `Leaks<{ @hash: string; @zip_code: null }, ${model} | Model<Home>>`,
  `NoLeaks<Pick<Row, keyof Row & never> | { @note: string }, ${model}>`,
  ...each('RedactedObject RedactedValue', `Row, ${model}, {}`),

  ...each('Asyncify OmitParameters', '{ @hash: (id: 1) => Row; @200: { row: Row } }'),
  'OverrideReturnType<{ @hash: (id: 1) => 2 }, Row>',
  'MapSignatures<{ @hash: (id: 1) => 2 }, { result: Row }>',
  'ExtendParameters<{ @hash: (id: 1) => 2 }, { before: [row: Row] }>',
  ...each('SignaturesObject SignaturesValue', "Row, ['omit', 1]"),
  'NamedParameters<[Row, 1], [#hash, #note]>',
];

/** Statements, for what a type alone cannot show. Each must compile in every spelling. `!` marks one that must not. */
export const statements: readonly string[] = [
  'exact<Row>()(some<Plain.Row>());',
  'some<Exact<Plain.Row>>()(some<Row>());',
  "exact<Open>()({ @kind: 'open', @state: 'new', @200: 1, @hash: '' });",
  "!exact<Open>()({ @kind: 'open', @state: 'new', @200: 1, @hash: '', @404: 1 });",
  '!exact<Row>()(some<Plain.Row & { @7: { @0.5: { @added: 1 } } }>());',
  'from<Row>()(some<Plain.Row>());',
  '!some<Extend<Row, { @hash: 1 }>>();',
  '!some<Extend<Row, { @200: 1 }>>();',
  '!some<Override<Row, { @added: 1 }>>();',
  "!some<RenameKeys<Row, { @note: 'hash' }>>();",
  '!some<RenameKeys<Row, { note: #200 }>>();',
  "!some<Model<Row, { @added: 'hidden' }>>();",
  `!some<NoLeaks<Row, ${model}>>();`,
  `!some<NoLeaks<{ @200: boolean }, ${model}>>();`,
  '!some<Enum<{ a: 1 }, #value>>();',
  "!some<NamedParameters<[1, 2], [#hash, 'hash']>>();",
];

/** The exports that take neither a model nor a key, besides the types of options and of rules. */
export const withoutModel: readonly string[] = [
  ...['AnyFunction', 'ConstructorParametersOf', 'Overloads', 'ParameterNames', 'ParametersOf', 'ReturnTypeOf'],
  ...['FieldModes', 'FieldPolicy', 'JsonObject', 'JsonValue', 'Leaves', 'ModelSettings', 'NamingConvention'],
];
