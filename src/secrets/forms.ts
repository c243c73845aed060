/*
 * How the search for secrets treats an object. It refines `FormOf`: the deep types leave an object with an
 * identity whole, but such an object may still carry a secret out.
 */

import type { FieldKeys } from '../core/basics/keys.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { FormOf, HasErrorFields, PlainLiteral } from '../core/kinds/form-of.js';
import type { PlatformBases } from '../core/kinds/platform.js';
import type { AnyIterable } from '../core/walk/iterables.js';
import type { AnyFunction } from '../functions/call-signatures.js';
import type {
  BodyKeys,
  Emitted,
  FetchResponse,
  IsHonoRoute,
  LikeHonoRoute,
  OrmEntity,
  OrmReference,
  TypeForApp,
  WebStream,
} from './packages.js';
import type { JsonOf } from './signatures.js';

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
  /** An observable, as RxJS and tRPC have them. */
  | 'observable'
  /** An entity that inherits an ORM's methods, which lead into the ORM without end. */
  | 'entity'
  /** A `NextResponse`, which has the type of its body. */
  | 'response'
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
  /** It may hold anything: `object`, `Function`, a `Response` with an untyped body, or a framework's whole app. */
  | 'unseen';

export type FormForSecrets<T> = FormForSecretsStages<T>[Stage<T>];

interface FormForSecretsStages<in out T> {
  known: FormOfObject<T>;
  generic: SearchForm;
}

/** `FormOfObject<() => User>` gives `'function'`. */
type FormOfObject<T> = (T extends LikeHonoRoute ? IsHonoRoute<T> : false) extends true
  ? 'route'
  : T extends SimpleObject
    ? 'object'
    : [TypeForApp<T>] extends [never]
      ? T extends Function
        ? FormOfFunction<T>
        : FormOf<T> extends 'container'
          ? 'container'
          : FormOf<T> extends 'opaque'
            ? FormOfKeyless<T>
            : FormOfInstance<T>
      : 'unseen';

/** A type literal with none of the keys by which `packages.ts` tells a wrapper. Most objects are, and are told at once. */
export interface SimpleObject extends PlainLiteral {
  '~orpc'?: never;
  dataValues?: never;
  outputFormat?: never;
  subscribe?: never;
  then?: never;
  toReference?: never;
  unwrap?: never;
}

type FormOfFunction<T> = T extends AnyFunction | (abstract new (...parameters: never) => unknown)
  ? 'function'
  : 'unseen';

/** `object` is any object at all, while an instance with only private members shows nothing. */
type FormOfKeyless<T> = object extends T ? 'unseen' : 'leaf';

/** `FormOfInstance<PromiseLike<User>>` gives `'thenable'`. */
type FormOfInstance<T> = true extends SerialisesToPrimitive<T> | (T extends ArrayBufferView ? true : never)
  ? 'leaf'
  : T extends OrmReference
    ? 'reference'
    : T extends OrmEntity
      ? 'entity'
      : T extends { then: Function }
        ? 'thenable'
        : Emitted<T> extends never
          ? FormOfOtherInstance<T>
          : 'observable';

type FormOfOtherInstance<T> = T extends AnyIterable | WebStream
  ? 'iterable'
  : HasToJson<T> extends true
    ? 'serialised'
    : FormOf<T> extends 'fields'
      ? HasErrorFields<T> extends true
        ? 'error'
        : 'object'
      : FormOfErrorOrPlatform<T>;

type FormOfErrorOrPlatform<T> = T extends FetchResponse
  ? BodyKeys<T> extends never
    ? 'unseen'
    : 'response'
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
    : [JsonOf<T>] extends [NonObject]
      ? true
      : false
  : false;

export type HasToJson<T> =
  'toJSON' extends FieldKeys<T>
    ? [Extract<T['toJSON' & keyof T], AnyFunction>] extends [never]
      ? false
      : true
    : false;
