import type { IsIndexKey } from '../everyday/object-keys.js';

/** What a string may be while it is still arriving. Past 64 characters, or if it is no literal, plain `string`. */
export type StringPrefixes<Text extends string> =
  IsIndexKey<Text> extends true ? string : Text extends TooLong ? string : Prefixes<`${Text}`>;

/** Each placeholder but the last takes one character. */
type TooLong = `${Sixteen}${Sixteen}${Sixteen}${Sixteen}${any}${any}`;

type Sixteen = `${Four}${Four}${Four}${Four}`;

type Four = `${any}${any}${any}${any}`;

/** What a number may be while its digits are still arriving. With an exponent, or if it is no literal, `number`. */
export type NumberPrefixes<Value extends number> =
  IsIndexKey<`${Value}`> extends true
    ? number
    : `${Value}` extends `${string}e${string}`
      ? number
      : Value | Parsed<Exclude<Prefixes<`${Value}`>, `${Value}`>>;

/**
 * It takes four characters a step. It recurses on the rest, so that literals with the same ending share the work.
 * `Prefixes<'yes'>` gives `'' | 'y' | 'ye' | 'yes'`.
 */
type Prefixes<Text> = Text extends `${infer First}${infer Second}${infer Third}${infer Fourth}${infer Rest}`
  ? '' | `${First}${'' | `${Second}${'' | `${Third}${'' | `${Fourth}${Prefixes<Rest>}`}`}`}`
  : Text extends `${infer First}${infer Second}${string}`
    ? '' | First | `${First}${Second}` | Text
    : '' | Text;

/** A text such as `1.0` infers as plain `number`; its value is that of a shorter prefix, so it adds nothing. */
type Parsed<Digits> = Digits extends '-0'
  ? 0
  : Digits extends `${infer Value extends number}`
    ? number extends Value
      ? never
      : Value
    : never;
