export type { CaseMap } from './cases/case-map.js';
export type { CaseNames } from './cases/case-names.js';
export type { CasePayload } from './cases/case-payload.js';
export type { Discriminant, TagKeys } from './cases/discriminant.js';
export type { Enum, EnumOptions } from './cases/enum.js';
export type { ExcludeCases } from './cases/exclude-cases.js';
export type { ExtractCases } from './cases/extract-cases.js';
export type { Handlers } from './cases/handlers.js';
export { exact } from './converters/exact.js';
export { from } from './converters/from.js';
export type { Leaves } from './core/kinds/leaves.js';
export type { DeepOptions, RequiredDeepOptions } from './deep/deep-options.js';
export type { DeepRule } from './deep/deep-rule.js';
export type { KindOf } from './deep/kind-of.js';
export type { MapDeep, MapDeepOptions } from './deep/map-deep.js';
export type { MapFields } from './deep/map-fields.js';
export type { OmitEverywhere } from './deep/omit-everywhere.js';
export type { PartialDeep } from './deep/partial-deep.js';
export type { ReadonlyDeep } from './deep/readonly-deep.js';
export type { ReplaceDeep } from './deep/replace-deep.js';
export type { RequiredDeep } from './deep/required-deep.js';
export type { WritableDeep } from './deep/writable-deep.js';
export type { Class, Constructor } from './everyday/classes.js';
export type { IterableElement } from './everyday/iterable-element.js';
export type { KeyAsString, OmitIndexSignature } from './everyday/object-keys.js';
export type { IsAny, IsEqual, IsNever, IsUnion, IsUnknown } from './everyday/type-tests.js';
export type { Arrayable, LiteralUnion, Promisable, UnionToIntersection } from './everyday/unions.js';
export type { EmptyObject, Jsonifiable, Primitive, TypedArray } from './everyday/values.js';
export type { CamelCase, KebabCase, PascalCase, SnakeCase } from './everyday/word-cases.js';
export type { Asyncify } from './functions/asyncify.js';
export type { AnyFunction } from './functions/call-signatures.js';
export type { ConstructorParametersOf } from './functions/constructor-parameters-of.js';
export type { SignatureOptions } from './functions/derive-signatures.js';
export type { ExtendParameters, ExtendParametersOptions } from './functions/extend-parameters.js';
export type { MapSignatures } from './functions/map-signatures.js';
export type { NamedParameters, ParameterNames } from './functions/named-parameters.js';
export type { OmitParameters } from './functions/omit-parameters.js';
export type { Overloads } from './functions/overloads.js';
export type { OverrideReturnType } from './functions/override-return-type.js';
export type { ParametersOf } from './functions/parameters-of.js';
export type { ReturnTypeOf } from './functions/return-type-of.js';
export type { SignatureRule } from './functions/signature-rule.js';
export type { JsonObject, JsonValue } from './json/json-value.js';
export type { Jsonify } from './json/jsonify.js';
export type { Streaming, StreamingOptions } from './json/streaming.js';
export type { NamingConvention } from './naming/naming-convention.js';
export type { RenameAll, RenameAllOptions } from './naming/rename-all.js';
export type { KeyNames, RenameKeys } from './naming/rename-keys.js';
export type { ByValueOptions, KeysByValue, OmitByValue, PickByValue } from './objects/by-value.js';
export type { Entries } from './objects/entries.js';
export type { Exclusive } from './objects/exclusive.js';
export type { Extend } from './objects/extend.js';
export type { KeyList } from './objects/key-list.js';
export type { AllOrNone, AtLeastOne, ExactlyOne } from './objects/key-rules.js';
export type { KeysOf } from './objects/keys-of.js';
export type { Merge } from './objects/merge.js';
export type { Named, NameOf, Unnamed } from './objects/named.js';
export type { NonNull } from './objects/non-null.js';
export type { OmitNamed } from './objects/omit-named.js';
export type { OptionalKeys } from './objects/optional-keys.js';
export type { Override } from './objects/override.js';
export type { Partial } from './objects/partial.js';
export type { PickNamed } from './objects/pick-named.js';
export type { Readonly } from './objects/readonly.js';
export type { ReadonlyKeys, WritableKeys } from './objects/readonly-keys.js';
export type { Required } from './objects/required.js';
export type { RequiredKeys } from './objects/required-keys.js';
export type { RequiredNonNull } from './objects/required-non-null.js';
export type { Simplify } from './objects/simplify.js';
export type { ValueOf } from './objects/value-of.js';
export type { Writable } from './objects/writable.js';
export type { ApplyJsonMergePatch } from './patches/apply-json-merge-patch.js';
export type { ApplyPatch, ApplyPatchOptions, MergeOptions } from './patches/apply-patch.js';
export type { Completable, CompleteOptions, DefaultsFor } from './patches/completable.js';
export type { Diff } from './patches/diff.js';
export type { FillOptions } from './patches/emptiness.js';
export type { Fill } from './patches/fill.js';
export type { Filler } from './patches/filler.js';
export type { JsonMergePatch, JsonMergePatchOptions } from './patches/json-merge-patch.js';
export type { MergePatches } from './patches/merge-patches.js';
export type { MissingKeys } from './patches/missing-keys.js';
export type { Overrides, OverridesOptions } from './patches/overrides.js';
export type { Patch, PatchOptions } from './patches/patch.js';
export type { NonNullAt } from './paths/non-null-at.js';
export type { OmitDeep } from './paths/omit-deep.js';
export type { OverrideAt } from './paths/override-at.js';
export type { PartialAt } from './paths/partial-at.js';
export type { Path, PathOptions } from './paths/path.js';
export type { Paths, PathsOptions } from './paths/paths.js';
export type { PickDeep } from './paths/pick-deep.js';
export type { RequiredAt, RequiredAtOptions } from './paths/required-at.js';
export type { Select } from './paths/select.js';
export type { Selector } from './paths/selector.js';
export type { ValueAt, ValueAtOptions } from './paths/value-at.js';
export type { SchemaOf } from './schemas/schema-of.js';
export type { ForbiddenKeys } from './secrets/forbidden-keys.js';
export type { ForbiddenKeysOptions, LeakOptions } from './secrets/leak-options.js';
export type { Leaks } from './secrets/leaks.js';
export type { NoLeaks } from './secrets/no-leaks.js';
export type { Redacted } from './secrets/redacted.js';
export type { CreateView } from './views/create-view.js';
export type { FieldPatch } from './views/field-patch.js';
export type { GetView } from './views/get-view.js';
export type { ModelOf } from './views/models/any-model.js';
export type { Model } from './views/models/model.js';
export type { FieldModes, FieldPolicy } from './views/models/policies.js';
export type { ModelPolicies } from './views/models/valid-policies.js';
export type { PatchView } from './views/patch-view.js';
export type { View } from './views/view.js';
export type {
  CreateViewOptions,
  FieldsOf,
  ModelSettings,
  PatchViewOptions,
  SelectOptions,
  ViewOptions,
} from './views/view-options.js';

// Steps for declaration files. The compiler needs these names to write out a result, and users seldom write them.

export type { Exact } from './converters/exact.js';
export type { SealedObject } from './core/walk/inside-out.js';
export type { MapDeepItem, MapDeepObject, MapDeepObjectByField, MapDeepValue } from './deep/map-deep.js';
export type { OmitEverywhereObject } from './deep/omit-everywhere.js';
export type {
  PartialDeepObject,
  PartialDeepObjectWith,
  PartialDeepRoot,
  PartialDeepValue,
  PartialDeepVariable,
} from './deep/partial-deep.js';
export type {
  ReadonlyDeepObject,
  ReadonlyDeepObjectWith,
  ReadonlyDeepRoot,
  ReadonlyDeepValue,
  ReadonlyDeepVariable,
} from './deep/readonly-deep.js';
export type { ReplaceDeepObject } from './deep/replace-deep.js';
export type {
  RequiredDeepObject,
  RequiredDeepObjectWith,
  RequiredDeepRoot,
  RequiredDeepValue,
  RequiredDeepVariable,
} from './deep/required-deep.js';
export type {
  WritableDeepObject,
  WritableDeepObjectWith,
  WritableDeepRoot,
  WritableDeepValue,
  WritableDeepVariable,
} from './deep/writable-deep.js';
export type { SignaturesObject, SignaturesValue } from './functions/derive-signatures.js';
export type { JsonifyItem, JsonifyObject } from './json/jsonify.js';
export type { StreamingObject } from './json/streaming.js';
export type { RenameAllObject, RenameAllValue } from './naming/rename-all.js';
export type { RequiredNonNullValue } from './objects/required-non-null.js';
export type { SimplifyValue } from './objects/simplify.js';
export type { WritableValue } from './objects/writable.js';
export type { ApplyJsonMergePatchObject } from './patches/apply-json-merge-patch.js';
export type { ApplyPatchObject } from './patches/apply-patch.js';
export type { DiffObject } from './patches/diff.js';
export type { JsonMergePatchObject, JsonMergePatchWhole } from './patches/json-merge-patch.js';
export type { OverridesObject, OverridesValue } from './patches/overrides.js';
export type { PatchObject, PatchRoot, PatchValue } from './patches/patch.js';
export type { SelectObject } from './paths/select.js';
export type { SelectorObject } from './paths/selector.js';
export type { RedactedObject, RedactedValue } from './secrets/redact.js';
export type { LinkedFields, LinkedValue, LinkedView } from './views/derive/walk.js';
