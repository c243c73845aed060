import type { Anonymous } from './anonymous.js';
import type { WhileGeneric } from './while-generic.js';

/** A constraint that no argument meets, worded so that the compiler's error reads as `Message: Hint`. */
export type Mistake<Message extends string, Hint> = Anonymous<{ [Text in Message]: Hint }>;

/** A key as it is written in a message. */
export type Quoted<Key> = Key extends string | number ? `'${Key}'` : 'symbol';

/** Accepts anything while `Wrong` is `never`, and otherwise names it, with the `Known` words as the hint. */
export type RefuseUnknown<Wrong, Noun extends string, Known> = [Wrong] extends [never]
  ? unknown
  : Mistake<`Unknown ${Noun} ${Quoted<Wrong>}. Expected`, Spelled<Known>>;

/** Lists a union member by member, where the compiler would print `keyof X`. */
export type Spelled<Words> = Words extends unknown ? Words : never;

/** The constraint of an options argument. Type arguments get no check for excess keys, so this adds one. */
export type Checked<Options, Allowed> = Anonymous<
  Allowed &
    (RefuseUnknown<Exclude<keyof Options, keyof Allowed>, 'option', keyof Allowed> | WhileGeneric<Options, unknown>)
>;

/** Accepts anything unless some `Mistakes` were found. */
export type RefuseAll<Mistakes> = [Mistakes] extends [never] ? unknown : Mistakes;
