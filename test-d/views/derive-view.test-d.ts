import { expectTypeOf } from 'expect-type';
import type { CreateView, FieldPatch, GetView, Model, PatchView, View } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';
import type {
  Account,
  AccountCreate,
  AccountGet,
  AccountModel,
  AccountPatch,
  Holding,
  Method,
  MethodModel,
  Thread,
  ThreadModel,
} from './models.js';

expectTypeOf<GetView<Holding<readonly Account[][] | null>>>().toEqualTypeOf<{ held: readonly AccountGet[][] | null }>();
expectTypeOf<GetView<Holding<Record<string, Account[]>>>>().toEqualTypeOf<{ held: Record<string, AccountGet[]> }>();
expectTypeOf<GetView<Model<{ by: Record<'en' | 'fr', Account> }, { by: { model: AccountModel } }>>>().toEqualTypeOf<{
  by: { en: AccountGet; fr: AccountGet };
}>();
expectTypeOf<GetView<Model<{ by: Map<string, Account | null> }, { by: { model: AccountModel } }>>>().toEqualTypeOf<{
  by: Map<string, AccountGet | null>;
}>();
expectTypeOf<GetView<Model<{ readonly by?: Account | number }, { by: { model: AccountModel } }>>>().toEqualTypeOf<{
  readonly by?: AccountGet | number;
}>();
expectTypeOf<GetView<Model<{ by?: Account }, { by: { model: AccountModel; get: 'required' } }>>>().toEqualTypeOf<{
  by: AccountGet;
}>();
expectTypeOf<CreateView<Holding<ReadonlyMap<string, Account>>>>().toEqualTypeOf<{
  held: ReadonlyMap<string, AccountCreate>;
}>();
expectTypeOf<
  CreateView<Model<{ by: Account }, { by: { model: AccountModel; access: 'readOnly' } }>>
>().toEqualTypeOf<{}>();
expectTypeOf<PatchView<Holding<Account | null>>>().toEqualTypeOf<{ held?: AccountPatch | null }>();
expectTypeOf<PatchView<Holding<readonly Account[]>>>().toEqualTypeOf<{ held?: readonly AccountCreate[] }>();
expectTypeOf<PatchView<Holding<Record<string, Account>>>>().toEqualTypeOf<{ held?: Record<string, AccountPatch> }>();
expectTypeOf<PatchView<Holding<Record<string, Account[]>>>>().toEqualTypeOf<{
  held?: Record<string, AccountCreate[]>;
}>();
expectTypeOf<PatchView<Model<{ pay: Method }, { pay: { model: MethodModel } }>>>().toEqualTypeOf<{
  pay?: PatchView<MethodModel>;
}>();

// A record of a model whose fields are all optional is still a record.
type Prefs = { theme?: string; pin?: string };
expectTypeOf<
  GetView<Model<{ all: Record<string, Prefs> }, { all: { model: Model<Prefs, { pin: 'writeOnly' }> } }>>
>().toEqualTypeOf<{ all: Record<string, { theme?: string }> }>();

// Lists of fields stay at the top; the other options go down.
expectTypeOf<View<Holding<Account>, { preset: 'read'; fields: 'held' }>>().toEqualTypeOf<{ held: AccountGet }>();
expectTypeOf<PatchView<Holding<Account>, { explicit: true }>>().toEqualTypeOf<{
  held: FieldPatch<PatchView<AccountModel, { explicit: true }>>;
}>();
expectTypeOf<PatchView<Holding<Account>, { nullClears: true }>>().toEqualTypeOf<{
  held?: PatchView<AccountModel, { nullClears: true }>;
}>();
expectTypeOf<PatchView<Holding<Account[]>, { seal: true; explicit: true }>>().toEqualTypeOf<{
  held: FieldPatch<CreateView<AccountModel, { seal: true }>[]>;
}>();
expectTypeOf<
  GetView<Model<{ by: Account }, { by: { model: Model<Account, {}, { base: { fields: 'name' } }> } }>>
>().toEqualTypeOf<{ by: { name: string } }>();

interface ThreadGet {
  text: string;
  replies: ThreadGet[];
  parent?: ThreadGet;
}
expectTypeOf<GetView<ThreadModel>>().toEqualTypeOf<ThreadGet>();
expectTypeOf<NonNullable<PatchView<ThreadModel>['replies']>[0]>().toEqualTypeOf<Thread>();
expectTypeOf<Assignable<ThreadGet, GetView<ThreadModel, { seal: true }>>>().toEqualTypeOf<true>();
expectTypeOf<
  Assignable<{ text: string; replies: { text: string; replies: Thread[] }[] }, GetView<ThreadModel, { seal: true }>>
>().toEqualTypeOf<false>();
