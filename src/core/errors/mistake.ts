/*
 * A mistake is a constraint that no argument meets. As a sentence, which is a string literal, the compiler prints it
 * once and nothing beside it. As a `Mistake` it can list words, and stand beside the type that gives completions.
 */

import type { Anonymous } from '../basics/flat.js';
import type { Spellings } from '../basics/keys.js';
import type { Stage } from '../generic/stage.js';

/** Worded so that the compiler's error reads as `Message: Hint`. */
export type Mistake<Message extends string, Hint> = Anonymous<{ [Text in Message]: Hint }>;

/** A key as it is written in a message. */
export type Quoted<Key> = Key extends string | number ? `'${Key}'` : 'symbol';

/** Lists words one by one, where the compiler would print `keyof X` or an alias. */
export type Spelled<Words> = Anonymous<Words & PropertyKey>;

/**
 * A mistake for each `Wrong` word; `never` if there is none. It is a sentence if a `Known` word is similar, unless the
 * word may be `Unfinished`, where the editor must go on offering the others.
 */
export type UnknownWord<Wrong, Noun extends string, Known, Unfinished = false> =
  Wrong extends Spellings<Known>
    ? `The ${Noun} ${Quoted<Wrong>} is spelt otherwise in the type. Write it as there, with its enum or its quotes`
    : [Unfinished extends true ? never : SimilarWords<Wrong & string, Known>] extends [infer Meant extends string]
      ? [Meant] extends [never]
        ? Mistake<`Unknown ${Noun} ${Quoted<Wrong>}. Expected`, Spelled<Known>>
        : `Unknown ${Noun} ${Quoted<Wrong>}. Did you mean '${Meant}'?`
      : never;

/** For a key of a table, which has no type yet while it is being typed. */
export type UnknownKey<Table, Wrong, Noun extends string, Known> = Wrong extends keyof Table
  ? UnknownWord<Wrong, Noun, Known, 0 extends 1 & Table[Wrong] ? true : false>
  : never;

/** For a value, which is the start of a known one while it is being typed. */
export type UnknownValue<Wrong, Noun extends string, Known> = Wrong extends unknown
  ? UnknownWord<Wrong, Noun, Known, [Extract<Known, `${Wrong & string}${string}`>] extends [never] ? false : true>
  : never;

/**
 * A constraint that takes what is `Allowed` unless some `Mistakes` were found. It also does while they depend on a type
 * parameter, so that generic code can pass its arguments through.
 */
export type Refuse<Mistakes, Allowed = unknown> = RefuseStages<Mistakes, Allowed>[Stage<Mistakes>];

interface RefuseStages<in out Mistakes, in out Allowed> {
  known: [Mistakes] extends [never]
    ? Allowed
    : [Extract<Mistakes, string>] extends [never]
      ? Mistakes & Allowed
      : Extract<Mistakes, string>;
  generic: Allowed;
  /** An argument may be a table of stages too. This tells the two apart before their `known` members are compared. */
  isConstraint: true;
}

/**
 * The `Known` words that are one typing error away from `Word`: a letter added, lost, changed or swapped, or its case.
 */
export type SimilarWords<Word extends string, Known> = EachSimilarWord<Known, WithoutOneLetter<Lowercase<Word>>>;

type EachSimilarWord<Known, Spellings> = Known extends string
  ? [WithoutOneLetter<Lowercase<Known>> & Spellings] extends [never]
    ? never
    : Known
  : never;

/** A word, and the word without any one letter. */
type WithoutOneLetter<Left, Before extends string = '', Found = Left> = Left extends `${infer Letter}${infer Rest}`
  ? WithoutOneLetter<Rest, `${Before}${Letter}`, Found | `${Before}${Rest}`>
  : Found;
