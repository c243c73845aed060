/*
 * Whether an object is an instance of one of the platform's classes.
 *
 * 1. Look up the object's identifying keys in the tables of `platform-classes.ts`.
 * 2. Read only the global classes that are listed under those keys.
 * 3. For a family, a subclass counts too. For any other class, the type must be that very class.
 */

import type { Equals } from '../../everyday/type-tests.js';
import type { FieldAt, FieldKeys } from '../basics/keys.js';
import type { Anything } from '../basics/primitive.js';
import type {
  EmitterMethod,
  PlatformClasses,
  PlatformFamilies,
  PlatformShapes,
  StreamKey,
} from './platform-classes.js';

/** The keys that make a type worth comparing with a platform class. */
export type PlatformKey = keyof PlatformFamilies | keyof PlatformShapes | keyof PlatformClasses;

/** Whether `T` is an instance of one of the platform's classes that are listed under its `Keys`. */
export type IsPlatformInstance<T, Keys> =
  true extends IsInPlatformFamily<T, Keys>
    ? true
    : [SameClass<GlobalInstance<ListedUnder<PlatformClasses, Keys>>, T>] extends [never]
      ? false
      : true;

export type IsInPlatformFamily<T, Keys> = T extends FamiliesListedUnder<Keys> ? true : false;

/** The platform's classes that `T` is or extends. */
export type PlatformBases<T, Keys = FieldKeys<T> & PlatformKey> =
  BasesExtendedBy<FamiliesListedUnder<Keys>, T> | SameClass<GlobalInstance<ListedUnder<PlatformClasses, Keys>>, T>;

type FamiliesListedUnder<Keys> =
  GlobalInstance<ListedUnder<PlatformFamilies, Keys>> | ListedUnder<PlatformShapes, Keys>;

type BasesExtendedBy<Base, T> = Base extends unknown ? (T extends Base ? Base : never) : never;

type ListedUnder<Table, Key> = Key extends keyof Table ? Table[Key] : never;

type SameClass<Instance, T> = Instance extends unknown
  ? keyof Instance extends keyof T
    ? Equals<Instance, T> extends true
      ? Instance
      : never
    : never
  : never;

/** A class that the user's libraries do not declare is `never`, so neither the DOM nor the Node types are needed. */
export type GlobalInstance<Name> = Name extends `${infer Namespace}.${infer Inner}`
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

/**
 * The keys of `T` that a platform class may have declared, between the `Bases` and `T` itself: `name` in a subclass of
 * `File`, whose base is `Blob`. Node's classes are no globals, so there only a plain emitter can be told apart.
 */
export type KeysOfPlatformParents<T, Bases> = Bases extends PlatformShapes[keyof PlatformShapes]
  ? [Bases, keyof T & StreamKey] extends [PlatformShapes['setMaxListeners'], never]
    ? EmitterMethod
    : keyof T
  : KeysOfEachParent<GlobalSubclasses<keyof Bases>, keyof T>;

/** The global classes between the `Bases` and `T` itself: `Node` and `Element` for an `Element`. */
export type GlobalParents<T, Bases> = Bases extends PlatformShapes[keyof PlatformShapes]
  ? never
  : ParentsAmong<GlobalSubclasses<keyof Bases>, T>;

type ParentsAmong<Class, T> = Class extends unknown
  ? keyof Class extends keyof T
    ? BasesExtendedBy<Class, T>
    : never
  : never;

type KeysOfEachParent<Class, Keys> = Class extends unknown ? (keyof Class extends Keys ? keyof Class : never) : never;

/** This reads every global class, so it is asked only about a subclass that is spread or written as JSON. */
type GlobalSubclasses<BaseKeys> = BaseKeys | false extends unknown
  ? GlobalClassWithKeys<keyof typeof globalThis & Capitalize<string>, BaseKeys>
  : never;

/** A constructor that declares no `prototype` inherits one of type `any`, which has every key. */
type GlobalClassWithKeys<Name extends keyof typeof globalThis, Keys> = Name extends unknown
  ? Keys | false extends keyof FieldAt<(typeof globalThis)[Name], 'prototype'> | false
    ? InstanceOfClass<(typeof globalThis)[Name]> extends infer Instance
      ? [Keys] extends [keyof Instance]
        ? Instance
        : never
      : never
    : never
  : never;
