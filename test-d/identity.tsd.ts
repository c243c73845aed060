import { expectNotType, expectType } from 'tsd';
import type {
  ApplyPatch,
  ExcludeCases,
  Extend,
  GetView,
  OmitNamed,
  ParametersOf,
  Partial,
  PartialDeep,
  PickDeep,
  ReadonlyDeep,
} from '../src/index.js';
import { type Bank, type Leaves, type Payment, some, type User } from './fixtures.js';
import type { AccountGet, AccountModel } from './views/models.js';

// tsd asks the compiler's own identity relation, which sees intersections and a nested `any`.
expectType<{ a?: 1; b: 2 }>(some<Partial<{ a: 1; b: 2 }, 'a'>>());
expectNotType<{ a?: 1 } & { b: 2 }>(some<Partial<{ a: 1; b: 2 }, 'a'>>());
expectType<{ a: 1; b: 2 }>(some<Extend<{ a: 1 }, { b: 2 }>>());
expectType<{ readonly id: string; bio?: string }>(some<OmitNamed<User, 'name' | 'team'>>());
expectNotType<{ id: string; bio?: string }>(some<OmitNamed<User, 'name' | 'team'>>());
expectType<Bank>(some<ExcludeCases<Payment, 'card'>>());
expectType<[a: 1] | []>(some<ParametersOf<{ (a: 1): 1; (): 0 }>>());
expectType<Readonly<Leaves>>(some<ReadonlyDeep<Leaves>>());
expectType<{ a?: { u?: unknown } }>(some<PartialDeep<{ a: { u: unknown } }>>());
expectNotType<{ a?: { u?: any } }>(some<PartialDeep<{ a: { u: unknown } }>>());
expectType<{ by: { name: string }[] }>(some<PickDeep<{ by: User[] }, 'by.name'>>());
expectType<AccountGet>(some<GetView<AccountModel>>());
expectType<{ a: 1 | 2 }>(some<ApplyPatch<{ a: 1 }, { a?: 2 }>>());
