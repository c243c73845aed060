import { relations } from 'drizzle-orm';
import { integer, pgTable, serial, text, timestamp, uuid } from 'drizzle-orm/pg-core';

export const users = pgTable('users', {
  id: serial().primaryKey(),
  name: text().notNull(),
  email: text().notNull(),
  role: text({ enum: ['member', 'staff'] })
    .notNull()
    .default('member'),
  /** What the staff have written about the user. */
  notes: text(),
  /** Sent in the clear, and stored as a hash. */
  password: text().notNull(),
  /** The bearer token, which is handed out once, at sign-up. */
  token: uuid().notNull().defaultRandom(),
  joined: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

export const articles = pgTable('articles', {
  id: serial().primaryKey(),
  title: text().notNull(),
  summary: text(),
  /** The staff's verdict. */
  review: text(),
  authorId: integer('author_id').notNull(),
});

export const comments = pgTable('comments', {
  id: serial().primaryKey(),
  text: text().notNull(),
  /** The network address it came from. */
  address: text().notNull(),
  articleId: integer('article_id').notNull(),
  authorId: integer('author_id').notNull(),
});

export const articleRelations = relations(articles, ({ one, many }) => ({
  author: one(users, { fields: [articles.authorId], references: [users.id] }),
  comments: many(comments),
}));

export const commentRelations = relations(comments, ({ one }) => ({
  article: one(articles, { fields: [comments.articleId], references: [articles.id] }),
  author: one(users, { fields: [comments.authorId], references: [users.id] }),
}));
