import type { Anonymous } from './anonymous.js';
import type { WhileGeneric } from './while-generic.js';

/** A constraint that no argument meets, worded so that the compiler's error reads as `Message: Hint`. */
export type Mistake<Message extends string, Hint> = Anonymous<{ [Text in Message]: Hint }>;

/** A key as it is written in a message. */
export type Quoted<Key> = Key extends string | number ? `'${Key}'` : 'symbol';

/** Lists words one by one, where the compiler would print `keyof X` or an alias. */
export type Spelled<Words> = Anonymous<Words & PropertyKey>;

/** A mistake for each `Wrong` word, with the `Known` ones as the hint; `never` if there is none. */
export type Unknown<Wrong, Noun extends string, Known> = Wrong extends unknown
  ? Mistake<`Unknown ${Noun} ${Quoted<Wrong>}. Expected`, Spelled<Known>>
  : never;

/**
 * A constraint that accepts anything unless some `Mistakes` were found. It also accepts while they depend on a type
 * parameter, so that generic code can pass its arguments through.
 */
export type Refuse<Mistakes> = Anonymous<
  ([Mistakes] extends [never] ? unknown : Mistakes) | WhileGeneric<Mistakes, unknown>
>;
