import type { KindOf } from '../deep/kind-of.js';
import type { Equals, IsSelf } from '../internal/compare.js';
import type { ItemOf } from '../internal/item-of.js';
import type { FieldKeys, IsIndexKey, KeyIn, NameKey, Present } from '../internal/keys.js';
import type { Mistake, Quoted } from '../internal/mistake.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { GenericKey } from '../internal/while-generic.js';
import type { Unnamed } from '../naming/named.js';

/** `unknown` if `Value` holds nothing that `Target` lacks, and otherwise a mistake that names the keys. */
export type NothingExtra<Value, Target> =
  IsSelf<Value, Target> extends true
    ? unknown
    : Search<Pair<Value, Unnamed<Target>>> | { generic: IfSpeltAlike<Value, Target> }[GenericKey<Target>];

/** A type that waits on a type parameter cannot be searched, and with options it is a new type each time it is written. */
type IfSpeltAlike<Value, Target> = Equals<Value, Target> extends true ? unknown : never;

/** A part of the value, and what the target has in the same place. */
interface Pair<Value, Target> {
  value: Value;
  target: Target;
}

/**
 * Compares level by level, each pair once, so that recursive and mutually linked types cost only their size.
 * A level yields the pairs of the next level, and messages for what is wrong.
 */
type Search<Pairs, Seen = never> = [Pairs] extends [never]
  ? unknown
  : Visit<Pairs, Seen> extends infer Found
    ? [Extract<Found, string>] extends [never]
      ? Search<Found, Seen | Pairs>
      : Mistake<Extract<Found, string>, 'Remove it from the value'>
    : never;

type Visit<Each, Seen> =
  Each extends Pair<infer Value, infer Target>
    ? IsSelf<Seen, Seen | Each> extends true
      ? never
      : IsSelf<Value, Target> extends true
        ? never
        : Anything extends Value | Target
          ? never
          : VisitMember<Value, Target>
    : never;

/** Each member of the value is held against the members of the target that accept it. */
type VisitMember<Value, Target> = Value extends Primitive ? never : VisitAccepted<Value, Accepting<Target, Value>>;

type Accepting<Target, Value> = Target extends unknown ? ([Value] extends [Target] ? Target : never) : never;

type VisitAccepted<Value, Targets> = [Targets] extends [never]
  ? never
  : 'leaf' extends KindOfTarget<Targets>
    ? never
    : KindOf<Value> extends 'container'
      ? VisitItems<Value, Targets>
      : [Covering<Targets, Value>] extends [never]
        ? Complaints<Value, Targets>
        : VisitFields<Value, Covering<Targets, Value>>;

/** A bare `Iterable` says what its items may hold. */
type KindOfTarget<Target> = Target extends unknown
  ? Equals<keyof Target, keyof Iterable<unknown>> extends true
    ? 'container'
    : KindOf<Target>
  : never;

type VisitItems<Value, Targets> = [Targets] extends [Iterable<unknown> | Promise<unknown>]
  ? '0' extends keyof Value & keyof Targets
    ? VisitElements<Value, Targets>
    : Pair<ItemOf<Value>, ItemOfTarget<Targets>> | Pair<MapKey<Value>, MapKey<Targets>>
  : never;

/** Tuples are compared position by position. */
type VisitElements<Value, Targets> = Value extends readonly [unknown?, ...infer Rest]
  ? Pair<Value[0], Targets['0' & keyof Targets]> | Pair<Rest, Tail<Targets>>
  : never;

type Tail<Tuple> = Tuple extends readonly [unknown?, ...infer Rest] ? Rest : never;

type ItemOfTarget<Target> = Target extends readonly unknown[] | ReadonlyMap<unknown, unknown> | Promise<unknown>
  ? ItemOf<Target>
  : Target extends Iterable<infer Item>
    ? Item
    : never;

type MapKey<Container> = Container extends ReadonlyMap<infer Key, unknown> ? Key : never;

/** The targets that have room for every field of the value. */
type Covering<Target, Value> = Target extends unknown
  ? [Complaints<Value, Target>] extends [never]
    ? Target
    : never
  : never;

type Complaints<Value, Target> = Target extends unknown
  ? keyof { [Key in keyof Value as Complaint<Value, Key, Target>]: unknown } & string
  : never;

/** A key that holds nothing (`?: never`, or the `?: undefined` the compiler adds to literals) is not really there. */
type Complaint<Value, Key extends keyof Value, Target> = Key extends NameKey
  ? never
  : [Present<Value, Key>] extends [never]
    ? never
    : [KeyIn<keyof Target, Key>] extends [never]
      ? `Extra key ${IsIndexKey<Key> extends true ? 'from an index signature' : Quoted<Key>}`
      : AddsUndefined<Present<Value, Key>, Present<Target, KeyIn<keyof Target, Key>>> extends true
        ? `Key ${Quoted<Key>} may be undefined`
        : never;

type AddsUndefined<Given, Allowed> = Anything extends Given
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
  : [Value[Key]] extends [Primitive]
    ? never
    : Pair<Value[Key], FieldOf<Targets, Key>>;

type FieldOf<Target, Key> = Target extends unknown ? Target[KeyIn<keyof Target, Key> & keyof Target] : never;
