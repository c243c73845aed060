/** `First`, or `Second` if that is `never`. */
export type OrElse<First, Second> = [First] extends [never] ? Second : First;
