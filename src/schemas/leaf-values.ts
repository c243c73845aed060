/** The members of `Leaves` that admit a value which none of the `Others` does. */
export type LeavesOutside<Leaves, Others> = Leaves extends unknown
  ? [ValuesOfLeaf<Leaves>] extends [ValuesOfLeaf<Others>]
    ? never
    : Leaves
  : never;

/**
 * A leaf in a form that is assignable just where its values fit. The compiler lets any `number` pass for a numeric
 * enum, and no string for a string enum, so both are compared as text. No validator can tell what kind of buffer a
 * typed array has, so that is left out.
 */
export type ValuesOfLeaf<Leaf> = Leaf extends string
  ? `${Leaf}`
  : Leaf extends number
    ? { '~number': `${Leaf}` }
    : Leaf extends { byteOffset: number; [Symbol.toStringTag]: infer Name }
      ? { '~bytes': Name; '~members': Record<keyof Leaf, true> }
      : Leaf;
