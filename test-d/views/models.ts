import type { Model } from '../../src/index.js';

export interface Account {
  readonly id: number;
  name: string;
  bio?: string;
  password: string;
}
export type AccountModel = Model<Account, { id: 'readOnly'; password: 'writeOnly' }>;
export type AccountGet = { readonly id: number; name: string; bio?: string };
export type AccountCreate = { name: string; bio?: string; password: string };
export type AccountPatch = { name?: string; bio?: string; password?: string };

/** A model whose one field, of type `Field`, is linked to accounts. */
export type Holding<Field> = Model<{ held: Field }, { held: { model: AccountModel } }>;

export type Method = { via: 'card'; id: number; cvc: string } | { via: 'bank'; id: number; iban: string };
export type MethodModel = Model<Method, { id: 'readOnly'; cvc: 'writeOnly' }>;

export interface Thread {
  text: string;
  ip: string;
  replies: Thread[];
  parent?: Thread;
}
export type ThreadModel = Model<
  Thread,
  { ip: 'writeOnly'; replies: { model: ThreadModel }; parent: { model: ThreadModel } }
>;

export type NoFields = { '~empty'?: never };

export interface Org {
  slug: string;
  apiKey: string;
}
export type OrgModel = Model<Org, { apiKey: 'hidden' }>;

export interface Post {
  id: number;
  title: string;
  draft: string;
  author: Account;
}
export type PostModel = Model<Post, { id: 'readOnly'; draft: 'writeOnly'; author: { model: AccountModel } }>;
