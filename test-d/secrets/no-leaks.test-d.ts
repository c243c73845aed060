import { expectTypeOf } from 'expect-type';
import type { GetView, Jsonify, LeakOptions, ModelOf, NoLeaks, Redacted } from '../../src/index.js';
import { type Folder, some } from '../fixtures.js';
import type { Clerk, Growing, Login, Models, Person } from './models.js';

// A clean type comes back as it is.
expectTypeOf<NoLeaks<{ readonly id: 1; name?: string } | null, Models>>().toEqualTypeOf<{
  readonly id: 1;
  name?: string;
} | null>();
expectTypeOf<NoLeaks<Folder[], Models>>().toEqualTypeOf<Folder[]>();
// @ts-expect-error nothing would be checked
expectTypeOf<NoLeaks<never, Models>>();
expectTypeOf<NoLeaks<Login, Models, { allow: 'hash' }>>().toEqualTypeOf<Login>();

// @ts-expect-error a hidden field
expectTypeOf<NoLeaks<{ users: { rename(): Promise<Login> } }, Models>>();
// @ts-expect-error one member of a union
expectTypeOf<NoLeaks<{ id: 1 } | Login, Models>>();
// @ts-expect-error a field for another audience
expectTypeOf<NoLeaks<{ mail: string }, Models, { as: 'guest' }>>();
// @ts-expect-error a read-only field in a body
expectTypeOf<NoLeaks<{ role: 'mod' }, Models, { view: 'patch' }>>();
// @ts-expect-error a cycle
expectTypeOf<NoLeaks<{ by: Clerk }, Models>>();
// @ts-expect-error a type that never ends
expectTypeOf<NoLeaks<Growing<1>, Models>>();
// @ts-expect-error a field that could be anything
expectTypeOf<NoLeaks<{ data: any }, Models>>();
// @ts-expect-error a value that could be anything
expectTypeOf<NoLeaks<any, Models>>();
// @ts-expect-error the same
expectTypeOf<NoLeaks<unknown, Models>>();
// @ts-expect-error a plain type has no policies
expectTypeOf<NoLeaks<{ id: 1 }, Person>>();
// @ts-expect-error an exception that is not needed
expectTypeOf<NoLeaks<{ id: 1 }, Models, { allow: 'hash' }>>();

// As a parameter, it infers the argument's type and checks that.
declare function send<T>(body: NoLeaks<T, Models>): T;
expectTypeOf(send({ id: 1, tags: ['a'] })).toEqualTypeOf<{ id: number; tags: string[] }>();
expectTypeOf(send(some<Folder | null>())).toEqualTypeOf<Folder | null>();
expectTypeOf(send(some<Redacted<Person, Models>>())).toEqualTypeOf<Redacted<Person, Models>>();
// @ts-expect-error a literal
send({ page: [{ hash: 'x', postCount: 1 }] });
// @ts-expect-error one member of a union
send(some<{ id: number } | Login>());
// @ts-expect-error one item of a list
send([{ id: 1 }, some<Login>()]);
// @ts-expect-error a value that could be anything
send(some<any>());
// @ts-expect-error the same
send(some<unknown>());
// @ts-expect-error a field that could be anything
send({ data: some<any>() });

// A known limit: nothing is inferred through `Jsonify`, so it belongs on the result.
declare function sendAnything<T>(body: Jsonify<GetView<T, { models: Models; seal: true }>>): T;
expectTypeOf(sendAnything(some<Login>())).toEqualTypeOf<unknown>();
declare function sendJson<T>(body: NoLeaks<T, Models>): Jsonify<T>;
expectTypeOf(sendJson({ at: new Date() })).toEqualTypeOf<{ at: string }>();
// @ts-expect-error the parameter still checks
sendJson(some<Login>());

// Generic code reads the value, and passes it on. It cannot vouch for a `T` of its own.
export const reply = <T>(body: NoLeaks<T, Models>): T => send<T>(body);
export const idOf = <T extends { id: number }>(body: NoLeaks<T, Models>): number => body.id;
// @ts-expect-error nobody has checked it
export const unchecked = <T extends { id: number }>(body: T): T => send<T>(body);
// @ts-expect-error nor when it is inferred
export const inferred = <T>(body: T) => send({ body });

declare function sender<Listed extends ModelOf, Options extends LeakOptions>(): <T>(
  body: NoLeaks<T, Listed, Options>,
) => T;
expectTypeOf(sender<Models, { as: 'self' }>()({ mail: 'a' })).toEqualTypeOf<{ mail: string }>();
// @ts-expect-error the options reach the check
sender<Models, { as: 'guest' }>()({ mail: 'a' });
