import type { Model } from '../../src/index.js';

export interface Person {
  id: number;
  name: string;
  mail: string;
  hash: string;
  role: 'user' | 'mod';
}
export type PersonModel = Model<
  Person,
  { id: 'readOnly'; mail: { readers: 'self' }; hash: 'hidden'; role: 'readOnly' }
>;

export interface Firm {
  id: number;
  name: string;
  mail: string;
  slug: string;
  apiKey: string;
}
export type FirmModel = Model<Firm, { id: 'readOnly'; apiKey: 'writeOnly' }>;

export type Models = PersonModel | FirmModel;

export type Login = { id: number; hash: string };
export type SealedLogin = { id: number; hash?: never };

/** Makes each type after the one around it, as an ORM does with the result of a query. */
export type Lazy<T> = T extends (infer Item)[]
  ? Lazy<Item>[]
  : T extends object
    ? { [Key in keyof T]: Lazy<T[Key]> }
    : T;

export interface Clerk {
  boss?: Clerk;
  staff: Clerk[];
  hash: string;
}

/** It wraps its own argument at each level, so no two levels are the same type. */
export interface Growing<T> {
  value: T;
  next: Growing<{ inner: T }>;
}
