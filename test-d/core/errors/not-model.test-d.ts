import { expectTypeOf } from 'expect-type';
import type {
  ApplyJsonMergePatch,
  ApplyPatch,
  Completable,
  DefaultsFor,
  Diff,
  Extend,
  Fill,
  Filler,
  GetView,
  JsonMergePatch,
  MergePatches,
  MissingKeys,
  OmitNamed,
  PartialDeep,
  Patch,
  PickDeep,
  ReadonlyDeep,
  RenameAll,
  RequiredDeep,
  RequiredNonNull,
  Streaming,
  Writable,
  WritableDeep,
} from '../../../src/index.js';
import type { AccountModel } from '../../views/models.js';

// @ts-expect-error it takes no model
expectTypeOf<PartialDeep<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<ReadonlyDeep<AccountModel | null>>();
// @ts-expect-error it takes no model
expectTypeOf<RequiredDeep<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<WritableDeep<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<Patch<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<JsonMergePatch<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<Streaming<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<Filler<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<Fill<AccountModel, {}>>();
// @ts-expect-error it takes no model
expectTypeOf<Completable<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<DefaultsFor<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<ApplyPatch<AccountModel, {}>>();
// @ts-expect-error it takes no model
expectTypeOf<ApplyJsonMergePatch<AccountModel, {}>>();
// @ts-expect-error it takes no model
expectTypeOf<Diff<AccountModel, {}>>();
// @ts-expect-error it takes no model
expectTypeOf<MissingKeys<AccountModel, {}>>();
// @ts-expect-error it takes no model
expectTypeOf<RenameAll<AccountModel, 'camelCase'>>();
// @ts-expect-error it takes no model
expectTypeOf<Writable<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<RequiredNonNull<AccountModel>>();
// @ts-expect-error it takes no model
expectTypeOf<Extend<AccountModel, { a: 1 }>>();
// @ts-expect-error it takes no model
expectTypeOf<OmitNamed<AccountModel, 'password'>>();
// @ts-expect-error it takes no model
expectTypeOf<PickDeep<AccountModel, 'id'>>();

// @ts-expect-error it takes no model
expectTypeOf<MergePatches<AccountModel, {}>>();
// @ts-expect-error nor as the later patch
expectTypeOf<MergePatches<{}, AccountModel>>();
// @ts-expect-error the phantom keys of a model are no fields
expectTypeOf<OmitNamed<AccountModel, '~type'>>();

// A view is no model, and a type parameter passes.
expectTypeOf<Patch<GetView<AccountModel>>>().toEqualTypeOf<{ readonly id?: number; name?: string; bio?: string }>();
type Wrapped<T, Key extends string> = PartialDeep<T | Record<Key, T>[] | Record<string, T>>;
expectTypeOf<Wrapped<1, 'a'>>().toEqualTypeOf<1 | { a?: 1 }[] | Record<string, 1>>();
