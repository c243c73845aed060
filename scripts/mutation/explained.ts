/** Mutants that no type suite can catch, each with the reason why its code stays. */
export const explained: Readonly<Record<string, string>> = {};
