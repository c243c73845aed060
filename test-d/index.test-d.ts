import { expectTypeOf } from 'expect-type';
import type {
  ApplyJsonMergePatchObject,
  ApplyPatchObject,
  CompleteOptions,
  DefaultsFor,
  Diff,
  DiffObject,
  Exact,
  FieldModes,
  FieldPolicy,
  Filler,
  FillOptions,
  GetView,
  JsonMergePatch,
  JsonMergePatchObject,
  JsonMergePatchOptions,
  JsonMergePatchWhole,
  KeyNames,
  LinkedView,
  MergeOptions,
  Model,
  NamingConvention,
  PartialDeep,
  PartialDeepObject,
  PartialDeepObjectWith,
  PartialDeepValue,
  PatchObject,
  PatchView,
  PatchViewOptions,
  ReadonlyDeep,
  ReadonlyDeepObject,
  ReadonlyDeepObjectWith,
  ReadonlyDeepValue,
  RenameAll,
  RenameAllObject,
  RenameAllOptions,
  RenameKeys,
  RequiredDeep,
  RequiredDeepObject,
  RequiredDeepObjectWith,
  RequiredDeepOptions,
  RequiredDeepValue,
  SelectOptions,
  Streaming,
  StreamingObject,
  StreamingOptions,
  WritableDeep,
  WritableDeepObject,
  WritableDeepObjectWith,
  WritableDeepValue,
} from '../src/index.js';
import { exact } from '../src/index.js';
import type { User } from './fixtures.js';
import type { Account, AccountGet, AccountModel, NoFields } from './views/models.js';

// Every options type and constraint lets a generic wrapper pass its argument through.
type Wrapped<
  T,
  Deep extends RequiredDeepOptions,
  Convention extends NamingConvention,
  Rename extends RenameAllOptions,
  Names extends KeyNames<T>,
  Select extends SelectOptions<T>,
  Change extends PatchViewOptions<T>,
  Merge extends MergeOptions,
  Body extends JsonMergePatchOptions,
  Filling extends FillOptions<T>,
  Complete extends CompleteOptions<T>,
  Stream extends StreamingOptions<T>,
> = [
  RequiredDeep<T, Deep>,
  RenameAll<T, Convention, Rename>,
  RenameKeys<T, Names>,
  GetView<T, Select>,
  PatchView<T, Change>,
  Diff<T, T, Merge>,
  JsonMergePatch<T, Body>,
  Filler<T, Filling>,
  DefaultsFor<T, Complete>,
  Streaming<T, Stream>,
];
expectTypeOf<
  Wrapped<
    { a: true | null },
    { nonNull: true },
    'UPPERCASE',
    {},
    { a: 'b' },
    { omit: 'a' },
    { nullClears: true },
    {},
    {},
    {},
    { skip: 'a' },
    { notNull: 'a' }
  >
>().toEqualTypeOf<
  [
    { a: true },
    { A: true | null },
    { b: true | null },
    NoFields,
    { a?: true | null },
    {},
    { a?: true },
    { a?: true },
    { a: true | null },
    { a?: true },
  ]
>();

type WithPolicy<Policy extends FieldPolicy> = GetView<Model<Account, { password: Policy }>>;
expectTypeOf<WithPolicy<'writeOnly'>>().toEqualTypeOf<AccountGet>();
type WithModes<Modes extends FieldModes> = GetView<Model<Account, { password: Modes }>>;
expectTypeOf<WithModes<{ get: 'forbidden' }>>().toEqualTypeOf<AccountGet>();
expectTypeOf(exact<User>()).toEqualTypeOf<Exact<User>>();

// Each exported step is the public type at one object.
type Row = { readonly a?: { b: true } };
expectTypeOf<PartialDeepObject<Row>>().toEqualTypeOf<PartialDeep<Row>>();
expectTypeOf<PartialDeepValue<Row>>().toEqualTypeOf<PartialDeep<Row>>();
expectTypeOf<PartialDeepObjectWith<Row, { leaves: Date }>>().toEqualTypeOf<PartialDeep<Row>>();
expectTypeOf<RequiredDeepObject<Row>>().toEqualTypeOf<RequiredDeep<Row>>();
expectTypeOf<RequiredDeepValue<Row>>().toEqualTypeOf<RequiredDeep<Row>>();
expectTypeOf<RequiredDeepObjectWith<Row, { leaves: Date }>>().toEqualTypeOf<RequiredDeep<Row>>();
expectTypeOf<ReadonlyDeepObject<Row>>().toEqualTypeOf<ReadonlyDeep<Row>>();
expectTypeOf<ReadonlyDeepValue<Row>>().toEqualTypeOf<ReadonlyDeep<Row>>();
expectTypeOf<ReadonlyDeepObjectWith<Row, { leaves: Date }>>().toEqualTypeOf<ReadonlyDeep<Row>>();
expectTypeOf<WritableDeepObject<Row>>().toEqualTypeOf<WritableDeep<Row>>();
expectTypeOf<WritableDeepValue<Row>>().toEqualTypeOf<WritableDeep<Row>>();
expectTypeOf<WritableDeepObjectWith<Row, { leaves: Date }>>().toEqualTypeOf<WritableDeep<Row>>();
expectTypeOf<RenameAllObject<Row, 'UPPERCASE'>>().toEqualTypeOf<{ readonly A?: { B: true } }>();
expectTypeOf<LinkedView<Account, AccountModel, 'get', {}>>().toEqualTypeOf<AccountGet>();
expectTypeOf<PatchObject<Row>>().toEqualTypeOf<{ readonly a?: { b?: true } }>();
expectTypeOf<ApplyPatchObject<Row, { a: null }>>().toEqualTypeOf<{ readonly a: null }>();
expectTypeOf<DiffObject<Row, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<JsonMergePatchObject<{ a: 1 }, {}>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<JsonMergePatchWhole<Row>>().toEqualTypeOf<{ readonly a?: { b: true } | null }>();
expectTypeOf<ApplyJsonMergePatchObject<Row, { a: null }>>().toEqualTypeOf<{}>();
expectTypeOf<StreamingObject<Row>>().toEqualTypeOf<{ readonly a?: { b?: true } }>();
