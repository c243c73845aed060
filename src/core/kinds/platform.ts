import type { Equals } from '../basics/compare.js';
import type { FieldKeys } from '../basics/keys.js';
import type { Anything } from '../basics/primitive.js';
import type { PlatformClasses, PlatformFamilies, PlatformShapes } from './platform-classes.js';

/** The keys that make a type worth comparing with a platform class. */
export type PlatformKey = keyof PlatformFamilies | keyof PlatformShapes | keyof PlatformClasses;

/** Whether `T` is an instance of one of the platform's classes that its `Telltales` point to. */
export type IsPlatformInstance<T, Telltales> =
  true extends IsInPlatformFamily<T, Telltales>
    ? true
    : [SameClass<GlobalInstance<ListedUnder<PlatformClasses, Telltales>>, T>] extends [never]
      ? false
      : true;

export type IsInPlatformFamily<T, Telltales> = T extends FamiliesListedUnder<Telltales> ? true : false;

/** The platform's classes that `T` is or extends. */
export type PlatformBases<T, Telltales = FieldKeys<T> & PlatformKey> =
  | BasesExtendedBy<FamiliesListedUnder<Telltales>, T>
  | SameClass<GlobalInstance<ListedUnder<PlatformClasses, Telltales>>, T>;

type FamiliesListedUnder<Telltales> =
  GlobalInstance<ListedUnder<PlatformFamilies, Telltales>> | ListedUnder<PlatformShapes, Telltales>;

type BasesExtendedBy<Base, T> = Base extends unknown ? (T extends Base ? Base : never) : never;

type ListedUnder<Table, Telltale> = Telltale extends keyof Table ? Table[Telltale] : never;

type SameClass<Instance, T> = Instance extends unknown
  ? keyof Instance extends keyof T
    ? Equals<Instance, T> extends true
      ? Instance
      : never
    : never
  : never;

/** A class that the user's libraries do not declare is `never`, so neither the DOM nor the Node types are needed. */
type GlobalInstance<Name> = Name extends `${infer Namespace}.${infer Inner}`
  ? InstanceOfClass<MemberOfScope<MemberOfScope<typeof globalThis, Namespace>, Inner>>
  : InstanceOfClass<MemberOfScope<typeof globalThis, Name & string>>;

/** It waits for `Name`: inferring for a name that is still a type parameter reads every global. */
type MemberOfScope<Scope, Name extends string> = Name extends unknown
  ? Scope extends { [Key in Name]: infer Value }
    ? Value
    : never
  : never;

/** A constructor that declares no `prototype` inherits one of type `any`. */
type InstanceOfClass<Class> = Class extends { prototype: infer Instance }
  ? Anything extends Instance
    ? Class extends new (
        ...parameters: never
      ) => infer Made
      ? Made
      : never
    : Instance
  : never;
