import type { Equals } from '../../everyday/type-tests.js';
import type { IsSameType } from '../basics/compare.js';
import type { Flat } from '../basics/flat.js';
import type { HasPrivateMembers } from '../kinds/private-members.js';
import type { Access, MapItem, Step } from './step.js';

/**
 * `Mapped`, with what the container `T` adds to its built-in `Base` and what it overrides. A brand only works
 * unchanged, so added members are carried over as they are, except to be made readonly.
 */
export type WithOwnMembers<T, BuiltInKeys, Base, Mapped, Each extends Step, Wanted extends Access> =
  IsSameType<T, Base> extends true
    ? Mapped
    : Each['classes'] extends true
      ? WithAddedMembers<WithOverrides<T, Base, Mapped, Wanted>, MapItem<Each, OwnMembers<T, BuiltInKeys>>>
      : HasPrivateMembers<T> extends true
        ? T
        : WithAddedMembers<
            WithOverrides<T, Base, Mapped, Wanted>,
            Wanted extends 'readonly'
              ? Flat<Readonly<MapItem<Each, OwnMembers<T, BuiltInKeys>>>>
              : OwnMembers<T, BuiltInKeys>
          >;

export type OwnMembers<T, BuiltInKeys> = [{ [Key in keyof T as Key extends BuiltInKeys ? never : Key]: T[Key] }][0];

type WithAddedMembers<Mapped, Added> = keyof Added extends never ? Mapped : Mapped & Added;

/** Overrides come first, since a call takes the first signature that fits. A readonly list gains no `push` by them. */
type WithOverrides<T, Base, Mapped, Wanted extends Access> = {
  [Key in keyof T as Key extends keyof Base & KeysUnderAccess<Wanted>
    ? KeyIfOverridden<Key, T[Key], Base[Key], T>
    : never]: T[Key];
} extends infer Overrides
  ? keyof Overrides extends never
    ? Mapped
    : Overrides & Mapped
  : never;

type KeysUnderAccess<Wanted extends Access> = Wanted extends 'readonly'
  ?
      | keyof (readonly unknown[])
      | keyof ReadonlyMap<unknown, unknown>
      | keyof ReadonlySet<unknown>
      | keyof Promise<unknown>
  : PropertyKey;

/**
 * A method that returns `this` differs in every subclass, so only its parameters can tell. `NoInfer` as in
 * `IsSameType`.
 * `KeyIfOverridden<'add', (item: 1) => void, (item: 2) => void, never>` gives `'add'`.
 */
type KeyIfOverridden<Key, Own, BuiltIn, Self> = Key extends number | 'length'
  ? never
  : Equals<NoInfer<Own>, NoInfer<BuiltIn>> extends true
    ? never
    : [Own, BuiltIn] extends [(...given: infer Given) => infer Result, (...usual: infer Usual) => unknown]
      ? [Key, Equals<Given, Usual>, Equals<Result, Self>] extends [ReturnsThis, true, true]
        ? never
        : Key
      : Key;

type ReturnsThis = 'add' | 'copyWithin' | 'fill' | 'set' | 'sort';
