/** Models and helpers that several suites share. */

export type Assignable<From, To> = [From] extends [To] ? true : false;

/** `expect-type` cannot tell a generic signature or a type guard from a plain one. */
export type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

export declare function some<T>(): T;

export declare const token: unique symbol;

export interface User {
  readonly id: string;
  name: string;
  bio?: string;
  team: string | null;
}

export interface Card {
  via: 'card';
  ref: string;
  pan: string;
}
export interface Bank {
  via: 'bank';
  ref: string;
  iban: string;
}
export type Payment = Card | Bank;

/** String, number and symbol keys. */
export interface Mixed {
  text: 1;
  2: 2;
  [token]: 3;
}

/** Named keys beside an index signature. */
export interface Bag {
  size: number;
  readonly etag?: string;
  [key: string]: unknown;
}

export interface Folder {
  name: string;
  parent?: Folder;
  children: Folder[];
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type Sum = number | ['add', Sum, Sum];

export type Sku = string & { readonly brand: 'sku' };

export declare class Money {
  private cents: number;
  currency: { code: string };
}

export declare enum Level {
  Low = 0,
  Mid = 1,
  High = 2,
}

/** One of each kind of leaf. */
export interface Leaves {
  sku: Sku;
  due: Date;
  pattern: RegExp;
  bytes: Uint8Array;
  link: URL;
  file: File;
  headers: Headers;
  signal: AbortSignal;
  node: HTMLDivElement;
  error: TypeError;
  fee: Money;
  make: typeof Money;
  generic: <V>(value: V) => V;
  overloaded: { (a: 1): 1; (a: 2): 2 };
  callable: { (): void; meta: { a?: 1 } };
  weak: WeakMap<object, { a: 1 }>;
  level: Level;
  anyObject: object;
  anything: any;
  opaque: unknown;
  nothing: void;
}
