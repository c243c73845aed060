/*
 * Finds the keys that a value has and its target lacks.
 *
 * 1. Start with one pair: the value and the target.
 * 2. Hold each member of the value against the members of the target that accept it.
 * 3. If none of those has room for all its keys, yield a message. Otherwise yield a pair for each field or item.
 * 4. Stop at the first level that has a message, or no new pair. The compiler remembers each pair, so a recursive type
 *    costs only its size.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { FieldAt, FieldKeys, KeySpellings, NameKey, ValueWhenPresent } from '../core/basics/keys.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { Mistake, Quoted } from '../core/errors/mistake.js';
import type { GenericKey } from '../core/generic/while-generic.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { ItemOf, KeyOfMap } from '../core/walk/step.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { Equals } from '../everyday/type-tests.js';
import type { Unnamed } from '../objects/named.js';

/** `unknown` if `Value` holds nothing that `Target` lacks, and otherwise a mistake that names the keys. */
export type NothingExtra<Value, Target> =
  IsSameType<Value, Target> extends true
    ? unknown
    :
        | SearchForExtras<ValueAndTarget<Value, Unnamed<Target>>>
        | { generic: IfSpeltAlike<Value, Target> }[GenericKey<Target>];

/**
 * A type that waits on a type parameter cannot be searched, and with options it is a new type each time it is written.
 */
type IfSpeltAlike<Value, Target> = Equals<Value, Target> extends true ? unknown : never;

/** A part of the value, and what the target has in the same place. */
interface ValueAndTarget<Value, Target> {
  value: Value;
  target: Target;
}

type SearchForExtras<Pairs, Seen = never> =
  IsSameType<Seen, Seen | Pairs> extends true
    ? unknown
    : VisitValueAndTarget<Pairs> extends infer Found
      ? [Extract<Found, string>] extends [never]
        ? SearchForExtras<Found, Seen | Pairs>
        : Mistake<Extract<Found, string>, 'Remove it from the value'>
      : never;

type VisitValueAndTarget<Each> =
  Each extends ValueAndTarget<infer Value, infer Target>
    ? [Anything] extends [Value | Target]
      ? never
      : IsSameType<Value, Target> extends true
        ? never
        : VisitMember<Value, Target>
    : never;

/** Each member of the value is held against the members of the target that accept it. */
type VisitMember<Value, Target> = Value extends NonObject
  ? never
  : VisitAccepted<Value, TargetsThatAccept<Target, Value>>;

type TargetsThatAccept<Target, Value> = Target extends unknown ? ([Value] extends [Target] ? Target : never) : never;

type VisitAccepted<Value, Targets> = [Targets] extends [never]
  ? never
  : 'leaf' extends KindOfTarget<Targets>
    ? never
    : KindToWalk<Value> extends 'container'
      ? VisitItems<Value, Targets>
      : [TargetsWithRoom<Targets, Value>] extends [never]
        ? ExtraKeyMessages<Value, Targets>
        : VisitFields<Value, TargetsWithRoom<Targets, Value>>;

/** A bare `Iterable` says what its items may hold. */
type KindOfTarget<Target> = Target extends unknown
  ? Equals<keyof Target, keyof Iterable<unknown>> extends true
    ? 'container'
    : KindToWalk<Target>
  : never;

type VisitItems<Value, Targets> = [Targets] extends [Iterable<unknown> | Promise<unknown>]
  ? '0' extends keyof Value & keyof Targets
    ? VisitElements<Value, Targets>
    : ValueAndTarget<ItemOf<Value>, ItemOfTarget<Targets>> | ValueAndTarget<KeyOfMap<Value>, KeyOfMap<Targets>>
  : never;

/** Tuples are compared position by position. */
type VisitElements<Value, Targets> = Value extends readonly [unknown?, ...infer Rest]
  ? ValueAndTarget<Value[0], Targets['0' & keyof Targets]> | ValueAndTarget<Rest, Tail<Targets>>
  : never;

type Tail<Tuple> = Tuple extends readonly [unknown?, ...infer Rest] ? Rest : never;

type ItemOfTarget<Target> = Target extends readonly unknown[] | ReadonlyMap<unknown, unknown> | Promise<unknown>
  ? ItemOf<Target>
  : Target extends Iterable<infer Item>
    ? Item
    : never;

/** The targets that have room for every field of the value. */
type TargetsWithRoom<Target, Value> = Target extends unknown
  ? [ExtraKeyMessages<Value, Target>] extends [never]
    ? Target
    : never
  : never;

type ExtraKeyMessages<Value, Target> = Target extends unknown
  ? keyof { [Key in keyof Value as ExtraKeyMessage<Value, Key, Target>]: unknown } & string
  : never;

/**
 * A key that holds nothing (`?: never`, or the `?: undefined` the compiler adds to literals) is not really there.
 * `ExtraKeyMessage<{ a: 1; b: 2 }, 'b', { a: 1 }>` gives `"Extra key 'b'"`.
 */
type ExtraKeyMessage<Value, Key extends keyof Value, Target> = Key extends NameKey
  ? never
  : [ValueWhenPresent<Value, Key>] extends [never]
    ? never
    : Key extends KeySpellings<Target>
      ? AddsUndefined<ValueWhenPresent<Value, Key>, ValueWhenPresent<Target, Key>> extends true
        ? `Key ${Quoted<Key>} may be undefined`
        : never
      : `Extra key ${IsIndexKey<Key> extends true ? 'from an index signature' : Quoted<Key>}`;

type AddsUndefined<Given, Allowed> = [Anything] extends [Given]
  ? false
  : undefined extends Given
    ? undefined extends Allowed
      ? false
      : true
    : false;

type VisitFields<Value, Targets> =
  FieldPairs<Value, Targets, FieldKeys<Value>> | FieldPairs<Value, Targets, keyof Value>;

type FieldPairs<Value, Targets, Key extends keyof Value> = Key extends NameKey
  ? never
  : [Value[Key]] extends [NonObject]
    ? never
    : ValueAndTarget<Value[Key], FieldOfTarget<Targets, Key>>;

type FieldOfTarget<Target, Key> = Target extends unknown
  ? Key extends KeySpellings<Target>
    ? FieldAt<Target, Key>
    : never
  : never;
