/** `npm start` prints what each export here resolves to. */

import {
  type Asyncify,
  type CreateView,
  type ExcludeCases,
  from,
  type GetView,
  type Leaks,
  type Model,
  type NoLeaks,
  type OmitNamed,
  type OmitParameters,
  type Partial,
  type PatchView,
  type PickNamed,
  type Redacted,
  type RequiredDeep,
} from 'derived-types';

interface User {
  readonly id: number;
  name: string;
  password: string;
  bio?: string;
}

export type Card = PickNamed<User, 'name' | 'bio'>;
export type Unsaved = Partial<OmitNamed<User, 'password'>, 'id'>;

type Settings = { since?: Date; hosts?: string[] };
export type Resolved = RequiredDeep<Settings>;

type Order = { state: 'new' | 'paid'; total: number } | { state: 'lost' };
export type Later = ExcludeCases<Order, 'new' | 'lost'>;

type Rename = (context: { by: User }, name: string) => boolean;
export type RemoteRename = Asyncify<OmitParameters<Rename>>;

export const card = from<Card>()({ name: 'Ada' });

type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

export type UserResponse = GetView<UserModel>;
export type CreateUser = CreateView<UserModel>;
export type UpdateUser = PatchView<UserModel>;

type Ranked = { name: string; password: string; postCount: number };
type Handlers = { feed(): Promise<{ title: string; author: User }[]>; ranking(): Ranked[] };

export type Found = Leaks<Handlers, UserModel>;
export type Sent = Redacted<Ranked, UserModel>;

// @ts-expect-error
export const profile: OmitNamed<User, 'pasword'> | null = null;

// @ts-expect-error
export const feed: NoLeaks<Pick<Handlers, 'feed'>, UserModel> | null = null;
