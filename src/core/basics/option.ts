/*
 * Reading a value that may not have been given.
 */

/** The value given for one option, or `Otherwise`. */
export type Option<Options, Name extends string, Otherwise = never> = Name extends keyof Options
  ? Exclude<Options[Name], undefined>
  : Otherwise;

/** Whether an option was given as `true`. */
export type IsOn<Options, Name extends string> = [Options] extends [{ [Key in Name]: true }] ? true : false;

/** `First`, or `Second` if that is `never`. */
export type OrElse<First, Second> = [First] extends [never] ? Second : First;
