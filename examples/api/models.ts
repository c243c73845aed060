import type { Model } from 'derived-types';

export interface User {
  readonly id: number;
  name: string;
  bio: string | null;
  /** Kept as given to keep the example short. A real service stores a hash. */
  password: string;
}

export interface Article {
  readonly id: number;
  title: string;
  authorId: number;
  author: User;
}

/** Sealed by default, so that no response compiles while it still holds a password. */
export type UserModel = Model<
  User,
  { id: 'readOnly'; bio: { create: 'optional' }; password: 'writeOnly' },
  { defaults: { seal: true } }
>;

export type ArticleModel = Model<
  Article,
  {
    id: 'readOnly';
    authorId: { get: 'forbidden'; patch: 'forbidden' };
    author: { access: 'readOnly'; model: UserModel };
  }
>;
