import { expectError } from 'tsd';
import {
  exact,
  from,
  type GetView,
  type Handlers,
  type Named,
  type Patch,
  type Path,
  type ReadonlyDeep,
  type RequiredNonNull,
  type Streaming,
} from '../src/index.js';
import { type Folder, type Payment, some, type User } from './fixtures.js';
import type { Account, AccountModel } from './views/models.js';

// tsd accepts only the diagnostics of a misused value, where `@ts-expect-error` would take any error at all.
declare function take<T>(value: T): void;
declare function select<T, const Given extends Path<T, Given>>(value: T, path: Given): void;

expectError(from<RequiredNonNull<User>>()(some<User>()));
expectError(exact<{ id: string }>()(some<User>()));
expectError(exact<Partial<User>>()({ name: undefined }));
expectError(take<Named<number, 'Cents'>>(some<Named<number, 'Euros'>>()));
expectError(take<Handlers<Payment>>({ card() {} }));
expectError(select(some<Folder>(), 'parent.nmae'));
expectError(take<GetView<AccountModel, { seal: true }>>(some<Account>()));
expectError(take<Patch<Payment>>({ pan: '1' }));
expectError(take<Streaming<'yes'>>('es'));
expectError(take<Folder>(some<ReadonlyDeep<Folder>>()));
