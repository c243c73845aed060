/*
 * How the search for secrets treats each kind of object. It refines `FormOf`: the deep types leave an object with an
 * identity whole, but such an object may still carry a secret out.
 */

import type { FieldKeys } from '../core/basics/keys.js';
import type { Anything, Primitive } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { FormOf, HasErrorFields } from '../core/kinds/form-of.js';
import type { PlainLiteral } from '../core/kinds/literals.js';
import type { PlatformBases } from '../core/kinds/platform.js';
import type { AnyIterable } from '../core/walk/iterables.js';
import type { AnyFunction, CallSignatures, Signature } from '../functions/call-signatures.js';

type SearchForm =
  /** Every member counts. */
  | 'object'
  /** An array, a tuple, a map, a set or a promise. */
  | 'container'
  /** Any other object that a loop can read, or a web stream. */
  | 'iterable'
  /** Any other object that can be awaited, such as a query that has not run yet. */
  | 'thenable'
  /** A wrapper around a relation that may not be loaded yet, such as MikroORM's `Ref`. */
  | 'reference'
  | 'function'
  /** An object whose `toJSON` returns another object. */
  | 'serialised'
  /** An error, or a literal with its fields, which is what a redacted error is. */
  | 'error'
  /** An instance of a platform class such as `File` or `EventEmitter`, or of a subclass. */
  | 'platform'
  /** One route of a Hono schema. */
  | 'route'
  /** It holds nothing that has a field name: a date, a decimal, bytes. */
  | 'leaf'
  /** It may hold anything: `object`, `Function`, or a `Response` with an untyped body. */
  | 'unknowable';

export type FormForSecrets<T> = FormForSecretsStages<T>[Stage<T>];

interface FormForSecretsStages<in out T> {
  known: FormOfObject<T>;
  generic: SearchForm;
}

type FormOfObject<T> = T extends HonoRoute
  ? 'route'
  : T extends PlainLiteral
    ? 'object'
    : T extends Function
      ? FormOfFunction<T>
      : FormOf<T> extends 'container'
        ? 'container'
        : FormOf<T> extends 'opaque'
          ? FormOfKeyless<T>
          : FormOfInstance<T>;

type FormOfFunction<T> = T extends AnyFunction | (abstract new (...parameters: never) => unknown)
  ? 'function'
  : 'unknowable';

/** `{}` is how an empty object is written, while `object` is any object at all. */
type FormOfKeyless<T> = string extends T ? 'leaf' : object extends T ? 'unknowable' : 'leaf';

type FormOfInstance<T> = true extends SerialisesToPrimitive<T> | (T extends ArrayBufferView ? true : never)
  ? 'leaf'
  : T extends OrmReference
    ? 'reference'
    : T extends { then: Function }
      ? 'thenable'
      : T extends AnyIterable | WebStream
        ? 'iterable'
        : HasToJson<T> extends true
          ? 'serialised'
          : FormOf<T> extends 'fields'
            ? HasErrorFields<T> extends true
              ? 'error'
              : 'object'
            : FormOfErrorOrPlatform<T>;

type FormOfErrorOrPlatform<T> = T extends UntypedResponse
  ? 'unknowable'
  : T extends Error
    ? 'error'
    : [PlatformBases<T>] extends [never]
      ? T extends WeakMap<object, unknown> | WeakSet<object> | ArrayBufferLike
        ? 'leaf'
        : 'object'
      : 'platform';

/** A generic `toJSON`, such as Mongoose's, is assignable to one that returns a primitive. So its result is read. */
type SerialisesToPrimitive<T> = T extends { toJSON: AnyFunction }
  ? Anything extends JsonOf<T>
    ? false
    : [JsonOf<T>] extends [Primitive]
      ? true
      : false
  : false;

type HasToJson<T> =
  'toJSON' extends FieldKeys<T>
    ? [Extract<T['toJSON' & keyof T], AnyFunction>] extends [never]
      ? false
      : true
    : false;

/** What `toJSON` returns to `JSON.stringify`, which gives it no options. */
export type JsonOf<T> = ResultsWithoutOptions<SignaturesOf<Extract<T['toJSON' & keyof T], AnyFunction>>>;

/** An overload whose result is unknown only counts if no other says more. */
type ResultsWithoutOptions<Each extends Signature, Known = KnownResults<Each>> = [Known] extends [never]
  ? Each[2]
  : Known;

type KnownResults<Each extends Signature> = Each extends [unknown, unknown, infer Result]
  ? Anything extends Result
    ? never
    : Anything extends Each[0]
      ? [Each[1]] extends [readonly [object, ...unknown[]]]
        ? never
        : Result
      : never
  : never;

/** Each overload of a function. One with too many to read returns `unknown`. */
export type SignaturesOf<F> = F extends AnyFunction
  ? CallSignatures<F> extends (infer Each extends Signature)[]
    ? Each
    : [self: unknown, parameters: never, result: unknown]
  : never;

export interface OrmReference<Entity = unknown> {
  isInitialized(): boolean;
  unwrap(): Entity;
}

/** Some libraries do not declare `ReadableStream` as an iterable. */
export interface WebStream {
  getReader: Function;
  pipeTo: Function;
}

export type ChunkOf<T> = T extends { pipeTo(destination: infer Destination, ...rest: never): unknown }
  ? Destination extends { getWriter(): { write(chunk?: infer Chunk): unknown } }
    ? Chunk
    : unknown
  : never;

/** Hono adds `_data` to the response of `c.json`. */
interface UntypedResponse {
  _data?: never;
  bodyUsed: boolean;
  json: Function;
}

interface HonoRoute {
  input: unknown;
  output?: unknown;
  outputFormat: string;
  status: number;
}
