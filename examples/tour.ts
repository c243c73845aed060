/** `npm start` prints what each exported type here resolves to. */

import type {
  CreateView,
  ExcludeCases,
  GetView,
  Leaks,
  Model,
  NoLeaks,
  OmitNamed,
  PartialDeep,
  PatchView,
  PickDeep,
  Redacted,
  RenameAll,
  Streaming,
} from 'derived-types';

interface User {
  readonly id: number;
  name: string;
  password: string;
  bio?: string;
}
type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

export type UserResponse = GetView<UserModel>;
export type CreateUser = CreateView<UserModel>;
export type UpdateUser = PatchView<UserModel>;

type Ranked = { name: string; password: string; postCount: number };
type Handlers = { feed(): Promise<{ title: string; author: User }[]>; ranking(): Ranked[] };

export type Found = Leaks<Handlers, UserModel>;
export type Sent = Redacted<Ranked, UserModel>;

type Order = { state: 'new' | 'paid'; placed_by: User; due_at: Date } | { state: 'lost' };

export type Later = ExcludeCases<Order, 'new' | 'lost'>;
export type Label = PickDeep<Later, 'placed_by.name'>;
export type InCamelCase = RenameAll<Later, 'camelCase'>;
export type Overrides = PartialDeep<{ port: number; started: Date; hosts: string[] }>;
export type Arriving = Streaming<{ answer: 'yes' | 'no' }>;

// @ts-expect-error
export const profile: OmitNamed<User, 'pasword'> | null = null;

// @ts-expect-error
export const feed: NoLeaks<Pick<Handlers, 'feed'>, UserModel> | null = null;
