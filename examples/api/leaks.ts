/** Ways to send a secret by mistake. None of them compiles. */

import type { GetView, Model, ModelOf } from 'derived-types';
import type { Article, ArticleModel, Comment, Shown, User, UserModel } from './models.js';
import type { Page, Thread } from './queries.js';

type Sealed<Source> = GetView<Source, { seal: true }>;
type PageModel<T, Item extends ModelOf<T>> = Model<Page<T>, { items: { model: Item } }>;
type Login = Pick<User, 'id' | 'password'>;
type Byline<By> = Model<{ by: By }, { by: { model: UserModel } }>;

// @ts-expect-error a stored row
export const row = (user: User): Sealed<UserModel> => user;
// @ts-expect-error a list of them
export const list = (users: User[]): Sealed<UserModel[]> => users;
// @ts-expect-error a row that may be missing
export const found = (user: User | null): Sealed<UserModel | null> => user;
// @ts-expect-error a page of them
export const page = (users: Page<User>): Sealed<Page<UserModel>> => users;
// @ts-expect-error a union of models
export const hit = (result: User | Article): Sealed<UserModel | ArticleModel> => result;

type Mention = Model<{ of: User | Article }, { of: { model: UserModel | ArticleModel } }>;
// @ts-expect-error a link to a union of models
export const mention = (user: User): Sealed<Mention> => ({ of: user });
// @ts-expect-error a link to a part of the model
export const logins = (items: Page<Login>): Sealed<PageModel<Login, UserModel>> => items;
// @ts-expect-error a link to the model with one more key
export const seen = (by: User & { seen?: Date }): Sealed<Byline<User & { seen?: Date }>> => ({ by });
// @ts-expect-error a relation that nobody linked
export const author = (by: User): Shown<{ by: User }> => ({ by });

// @ts-expect-error a relational query's result
export const thread = (result: Thread): Shown<Thread> => result;
// @ts-expect-error a join's
export const join = (rows: { comments: Comment }[]): Shown<{ comments: Comment }[]> => rows;
// @ts-expect-error some columns
export const columns = (login: Login): GetView<UserModel, { of: Login; seal: true }> => login;
// @ts-expect-error one audience's view, sent to another
export const audience = (user: Shown<User, 'staff'>): Shown<User, 'self'> => user;

// @ts-expect-error two tables of policies that collapse
export type Collapsed = Model<User, { id: 'readOnly'; password: 'writeOnly' } & { id: 'hidden' }>;
// @ts-expect-error a view with no field left, sealed or not
export const nothing = (secret: Pick<User, 'token'>): GetView<UserModel, { of: Pick<User, 'token'> }> => secret;
// @ts-expect-error a new column
export type Grown = Model<User & { resetCode: string }, {}, { extends: UserModel }>;
