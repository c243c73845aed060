/** Types remove nothing, so these functions do. Each compiles only while its result holds nothing forbidden. */

import type { GetView } from 'derived-types';
import type { Article, Comment, Shown, User, UserModel } from './models.js';
import type { Page, Thread } from './queries.js';

export function userForStaff({ password: _password, token: _token, ...user }: User): Shown<User, 'staff'> {
  return user;
}

export function userForSelf(row: User): Shown<User, 'self'> {
  const { notes: _notes, ...user } = userForStaff(row);
  return user;
}

export function userForGuest(row: User): Shown<User> {
  const { email: _email, ...user } = userForSelf(row);
  return user;
}

export function showArticle({ review: _review, ...article }: Article): Shown<Article> {
  return article;
}

export function showComment({ address: _address, ...comment }: Comment): Shown<Comment> {
  return comment;
}

export function showThread({ author, comments, ...article }: Thread): Shown<Thread> {
  return {
    ...showArticle(article),
    author: userForGuest(author),
    comments: comments.map(({ author, ...comment }) => ({ ...showComment(comment), author: userForGuest(author) })),
  };
}

type Joined = { comments: Comment; articles: Article }[];

export function showJoined(rows: Joined): Shown<Joined> {
  return rows.map((row) => ({ comments: showComment(row.comments), articles: showArticle(row.articles) }));
}

export function showUsers({ items, total }: Page<User>): GetView<Page<UserModel>, { seal: true }> {
  return { items: items.map(userForGuest), total };
}
