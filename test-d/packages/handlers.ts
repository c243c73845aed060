import type { Login } from '../secrets/models.js';

export const version = 2;
export declare function ping(): string;
export declare function signIn(body: Login): Promise<{ id: number }>;
export declare const users: { list(): Promise<Login[]>; watch(): AsyncIterable<{ by: Login }> };
