export type OrElse<First, Second> = [First] extends [never] ? Second : First;
