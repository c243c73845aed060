import type { Equals } from './compare.js';

/**
 * The instances of the global classes called `Names`. A class that the user's libraries do not declare adds nothing,
 * so neither the DOM nor the Node types are needed.
 */
type GlobalInstance<Names extends string> = Names extends unknown
  ? typeof globalThis extends { [Name in Names]: { prototype: infer Instance } }
    ? Instance
    : never
  : never;

/** Platform classes that have no methods, so that only a list can tell them from data. */
export type PlatformRecord = GlobalInstance<
  | 'CryptoKey'
  | 'GeolocationPositionError'
  | 'ImageData'
  | 'IntersectionObserverEntry'
  | 'MediaError'
  | 'MessageChannel'
  | 'ResizeObserverEntry'
  | 'Screen'
  | 'TextMetrics'
  | 'Touch'
  | 'TransformStream'
  | 'ValidityState'
>;

/** Whether an object with methods is an instance of a platform class, rather than data with callbacks. */
export type IsPlatformInstance<T> = T extends Date | RegExp
  ? true
  : T extends PlatformBase
    ? true
    : T extends AnyGlobalInstance
      ? [SameClass<AnyGlobalInstance, T>] extends [never]
        ? false
        : true
      : false;

/**
 * Classes that data does not match by accident, so their subclasses count too. The shapes stand for the console and for
 * classes of Node's modules, which are not global.
 */
export type PlatformBase =
  | GlobalInstance<
      | 'Blob'
      | 'Event'
      | 'EventTarget'
      | 'FormData'
      | 'Headers'
      | 'ReadableStream'
      | 'Request'
      | 'Response'
      | 'URL'
      | 'URLSearchParams'
      | 'WritableStream'
    >
  | Record<'emit' | 'on' | 'removeListener' | 'setMaxListeners', Function>
  | Record<'groupCollapsed' | 'timeLog', Function>
  | Record<'hasRef' | 'ref' | 'unref', Function>
  | Record<'isDirectory' | 'isFIFO' | 'isSocket', Function>
  | (Record<'equals' | 'export', Function> & { type: 'private' | 'public' | 'secret' });

/** A small class such as `AbortController` may be part of a user's data, so here only the class itself counts. */
type SameClass<Instance, T> = Instance extends T ? (Equals<Instance, T> extends true ? Instance : never) : never;

type AnyGlobalInstance =
  | InstancesIn<typeof globalThis>
  | InstancesIn<typeof Intl>
  | (typeof globalThis extends { WebAssembly: infer Scope } ? InstancesIn<Scope> : never);

type InstancesIn<Scope, Name extends keyof Scope = keyof Scope> = Name extends unknown
  ? IsClassName<Name> extends true
    ? InstanceOf<Scope[Name]>
    : never
  : never;

/** Only names in PascalCase are read: a user's global variable may be declared with one of our types. */
type IsClassName<Name> = Name extends string
  ? Name extends Uncapitalize<Name> | Uppercase<Name> | KnownSubclass
    ? false
    : true
  : false;

/** `PlatformBase` covers these already, and with their hundreds of inherited members they are the slowest to read. */
type KnownSubclass = `${string}${'Document' | 'Element' | 'Event' | 'Node'}` | 'Audio' | 'Image' | 'Option' | 'Window';

type InstanceOf<Class> = Class extends { prototype: infer Instance }
  ? unknown extends Instance
    ? Class extends new (
        ...parameters: never
      ) => infer Made
      ? Distinctive<Made>
      : never
    : Distinctive<Instance>
  : never;

type Distinctive<Instance> = {} extends Instance ? never : Instance;
