import type { Equals } from '../internal/compare.js';
import type { FieldKeys } from '../internal/keys.js';
import type { Anything } from '../internal/primitive.js';
import type { PlatformClasses, PlatformFamilies, PlatformShapes } from './platform-classes.js';

/** The keys that make a type worth comparing with a platform class. */
export type PlatformKey = keyof PlatformFamilies | keyof PlatformShapes | keyof PlatformClasses;

/** Whether `T` is an instance of one of the platform's classes that its `Telltales` point to. */
export type IsPlatformInstance<T, Telltales> =
  true extends InFamily<T, Telltales>
    ? true
    : [SameClass<InstanceNamed<Under<PlatformClasses, Telltales>>, T>] extends [never]
      ? false
      : true;

export type InFamily<T, Telltales> = T extends Families<Telltales> ? true : false;

/** The platform's classes that `T` is or extends. */
export type PlatformBases<T, Telltales = FieldKeys<T> & PlatformKey> =
  Extended<Families<Telltales>, T> | SameClass<InstanceNamed<Under<PlatformClasses, Telltales>>, T>;

type Families<Telltales> = InstanceNamed<Under<PlatformFamilies, Telltales>> | Under<PlatformShapes, Telltales>;

type Extended<Base, T> = Base extends unknown ? (T extends Base ? Base : never) : never;

type Under<Table, Telltale> = Telltale extends keyof Table ? Table[Telltale] : never;

type SameClass<Instance, T> = Instance extends unknown
  ? keyof Instance extends keyof T
    ? Equals<Instance, T> extends true
      ? Instance
      : never
    : never
  : never;

/** A class that the user's libraries do not declare is `never`, so neither the DOM nor the Node types are needed. */
type InstanceNamed<Name> = Name extends `${infer Namespace}.${infer Inner}`
  ? InstanceOf<Member<Member<typeof globalThis, Namespace>, Inner>>
  : InstanceOf<Member<typeof globalThis, Name & string>>;

/** It waits for `Name`: inferring for a name that is still a type parameter reads every global. */
type Member<Scope, Name extends string> = Name extends unknown
  ? Scope extends { [Key in Name]: infer Value }
    ? Value
    : never
  : never;

/** A constructor that declares no `prototype` inherits one of type `any`. */
type InstanceOf<Class> = Class extends { prototype: infer Instance }
  ? Anything extends Instance
    ? Class extends new (
        ...parameters: never
      ) => infer Made
      ? Made
      : never
    : Instance
  : never;
