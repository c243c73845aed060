/** Every public type that takes arguments, applied to a type parameter. The list of exports drives it. */

import { read } from './project.js';
import { publicApi } from './public-api.js';

export const row = '{ id: string; home: { city?: string } }';
const cases = "{ kind: 'a' } | { kind: 'b' }";
const model = `Model<${row}, { id: 'hidden' }>`;
const call = '(id: string) => void';

/** What follows `T` among the type arguments, and the constraint of `T`, where `Name<T>` of a row will not do. */
export const uses: Readonly<Record<string, readonly [rest: string, constraint?: string]>> = {
  ...each('Partial Required Readonly Writable RequiredNonNull NonNull PickNamed OmitNamed ValueOf', ", 'id'"),
  ...each('AtLeastOne ExactlyOne AllOrNone OmitEverywhere Named', ", 'id'"),
  ...each('Path PickDeep OmitDeep ValueAt PartialAt RequiredAt NonNullAt', ", 'home.city'"),
  ...each('Extend Merge ApplyPatch MergePatches Diff Fill MissingKeys ApplyJsonMergePatch SchemaOf', ', { more: 1 }'),
  ...each('ApplyPatchObject ApplyJsonMergePatchObject DiffObject', ', { more: 1 }'),
  ...each('PartialDeepObjectWith RequiredDeepObjectWith ReadonlyDeepObjectWith WritableDeepObjectWith', ', {}'),
  ...each('PartialDeepRoot RequiredDeepRoot ReadonlyDeepRoot WritableDeepRoot', ', {}'),
  ...each('PartialDeepVariable RequiredDeepVariable ReadonlyDeepVariable WritableDeepVariable', ', {}'),
  ...each('MapDeep MapFields', ', { leaf: 1 }'),
  ...each('MapDeepObject MapDeepValue MapDeepItem', ', { leaf: 1 }, {}'),
  MapDeepObjectByField: [', { field: 1 }, {}'],
  ...each('KeysByValue PickByValue OmitByValue', ', string'),
  ...each('RenameAll RenameAllObject', ", 'camelCase'"),
  ...each('LinkedView LinkedFields LinkedValue', ", never, 'get', {}"),
  ...each('Discriminant TagKeys CaseMap CaseNames Handlers', '', cases),
  ...each('ExcludeCases ExtractCases CasePayload', ", 'a'", cases),
  ...each('Overloads ParametersOf ReturnTypeOf ParameterNames Asyncify OmitParameters', '', call),
  ...each('Leaks NoLeaks Redacted', `, ${model}`),
  ...each('RedactedObject RedactedValue', `, ${model}, {}`),
  ForbiddenKeys: ['', `import('derived-types').${model}`],
  ...each('IsEqual LiteralUnion', ', string'),
  ...each('Select SelectObject', ', { id: true }'),
  KeyList: [", ['id']", "'id'"],
  SealedObject: [', { rows: T[] }'],
  ConstructorParametersOf: ['', `new ${call}`],
  OverrideReturnType: [', 1', call],
  MapSignatures: [', { result: 1 }', call],
  ExtendParameters: [', { before: [at: Date] }', call],
  ...each('SignaturesObject SignaturesValue', ", ['async']"),
  NamedParameters: [", ['id']", call],
  JsonMergePatchObject: [', {}'],
  OmitEverywhereObject: [", 'id', {}"],
  Override: [', { id: 1 }'],
  OverrideAt: [", 'home.city', 1"],
  PatchValue: [", 'all'"],
  RenameAllValue: [", 'camelCase', {}"],
  RenameKeys: [", { id: 'key' }"],
  ReplaceDeep: [', string, 1'],
  ReplaceDeepObject: [', string, 1, {}'],
};

function each(names: string, rest: string, constraint?: string): typeof uses {
  return Object.fromEntries(names.split(' ').map((name) => [name, constraint ? [rest, constraint] : [rest]]));
}

const generic = publicApi.filter(({ name, file }) => new RegExp(`export (type|interface) ${name}<`).test(read(file)));

export interface GenericUse {
  name: string;
  /** The type, written in terms of `T`. */
  type: string;
  constraint: string;
}

export const genericUses: readonly GenericUse[] = generic.map(({ name }) => {
  const [rest, constraint = row] = uses[name] ?? [''];
  return { name, type: `${name}<T${rest}>`, constraint };
});
