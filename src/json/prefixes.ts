import type { IsIndexKey } from '../internal/keys.js';

/** What a string may be while it is still arriving. Past 64 characters, or if it is no literal, plain `string`. */
export type StringPrefixes<Text extends string> = IsIndexKey<Text> extends true ? string : Prefixes<`${Text}`>;

/** What a number may be while its digits are still arriving. With an exponent, or if it is no literal, `number`. */
export type NumberPrefixes<Value extends number> =
  IsIndexKey<`${Value}`> extends true
    ? number
    : `${Value}` extends `${string}e${string}`
      ? number
      : Value | Parsed<Exclude<Prefixes<`${Value}`>, `${Value}`>>;

type Prefixes<
  Left,
  Done extends string = '',
  All = '',
  Length extends unknown[] = [],
> = Left extends `${infer Next}${infer Rest}`
  ? Length['length'] extends 64
    ? string
    : Prefixes<Rest, `${Done}${Next}`, All | `${Done}${Next}`, [...Length, unknown]>
  : All;

/** A text such as `1.0` infers as plain `number`; its value is that of a shorter prefix, so it adds nothing. */
type Parsed<Digits> = Digits extends '-0'
  ? 0
  : Digits extends `${infer Value extends number}`
    ? number extends Value
      ? never
      : Value
    : never;
