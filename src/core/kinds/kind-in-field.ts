/*
 * The fast path of the classification. It gives the answer of `KindToWalk`, and a test holds it to that.
 *
 * `KindToWalk` leaves optional fields unread, since one may hold a type that is derived from the object itself. An object
 * that was found in a field has no such worry, so one comparison tells whether it has private members.
 */

import type { Stage } from '../generic/stage.js';
import type { DataLiteral, FormOf, IdentifyingKey, TypeLiteral } from './form-of.js';
import type { KindOfForm } from './kind-to-walk.js';
import type { KeysOnly } from './private-members.js';

/** The kind of a `T` that was found inside another type, and is no `AlwaysLeaf`. */
export type KindInField<T> = T extends DataLiteral ? 'data' : KindOfNonLiteral<T>;

/** The same, for a caller that has ruled out a `DataLiteral` already. `KindOfNonLiteral<Error>` gives `'leaf'`. */
export type KindOfNonLiteral<T> = T extends NeedsCloserLook
  ? T extends readonly unknown[]
    ? 'container'
    : CloserLookStages<T>[Stage<T>]
  : {} extends T
    ? // Only `unknown` takes both.
      void extends T
      ? 'leaf'
      : 'data'
    : // A copy of the keys lacks private members and call signatures.
      { [Key in keyof T]: never } extends T
      ? 'data'
      : 'leaf';

/**
 * Matches whatever may have another form than `'fields'`. A literal must match before any of its fields is read.
 * TypeScript 5.4 tries the members of a union in the order in which it created them, so the last one is created here.
 */
type NeedsCloserLook = void | TypeLiteral | { [Key in IdentifyingKey]?: unknown };

interface CloserLookStages<in out T> {
  known: KindAfterCloserLook<T>;
  generic: 'data' | 'container' | 'leaf';
}

type KindAfterCloserLook<T> =
  FormOf<T> extends 'fields'
    ? T extends TypeLiteral
      ? 'data'
      : KeysOnly<T> extends T
        ? 'data'
        : 'leaf'
    : KindOfForm[FormOf<T>];
