import type { GetView } from 'derived-types';
import type { Article, ArticleModel, User, UserModel } from './models.js';
import { createArticle, createUser, patchArticle, patchUser } from './schemas.js';

export class NotFound extends Error {}

export interface Resource<Response> {
  get(id: number): Response;
  create(body: unknown): Response;
  patch(id: number, body: unknown): Response;
}

function find<Row>(rows: readonly Row[], id: number): Row {
  const row = rows[id - 1];
  if (!row) throw new NotFound();
  return row;
}

function showUser({ password: _password, ...user }: User): GetView<UserModel> {
  return user;
}

// @ts-expect-error returning the stored user does not compile
export const leakUser = (user: User): GetView<UserModel> => user;

// @ts-expect-error nor does an article that holds one
export const leakAuthor = (article: Article): GetView<ArticleModel> => article;

export function createResources(): { users: Resource<GetView<UserModel>>; articles: Resource<GetView<ArticleModel>> } {
  const users: User[] = [];
  const articles: Article[] = [];
  const showArticle = ({ id, title, author }: Article): GetView<ArticleModel> => ({
    id,
    title,
    author: showUser(author),
  });

  return {
    users: {
      get: (id) => showUser(find(users, id)),
      create(body) {
        const user: User = { bio: null, ...createUser.parse(body), id: users.length + 1 };
        users.push(user);
        return showUser(user);
      },
      patch: (id, body) => showUser(Object.assign<User, Partial<User>>(find(users, id), patchUser.parse(body))),
    },
    articles: {
      get: (id) => showArticle(find(articles, id)),
      create(body) {
        const fields = createArticle.parse(body);
        const article: Article = { ...fields, author: find(users, fields.authorId), id: articles.length + 1 };
        articles.push(article);
        return showArticle(article);
      },
      patch: (id, body) => showArticle(Object.assign(find(articles, id), patchArticle.parse(body))),
    },
  };
}
