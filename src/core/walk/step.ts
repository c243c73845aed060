import type { NonObject } from '../basics/primitive.js';

/**
 * A type-level function, so that one walk over containers serves every recursive type.
 * Extend it and write `output` in terms of `this['input']`. Let it be a public alias of a union type: only then does
 * a union such as `Json` keep a name, by which a declaration file can close the cycle.
 */
export interface Step {
  input: unknown;
  output: unknown;
  /** The items that it would not change. */
  keeps: NonObject;
  /** Whether it also enters a container's own members, and containers with private ones. */
  classes: boolean;
  /** Whether each item reaches it just as it is declared: `any` too, and an optional element without its `undefined`. */
  asDeclared: boolean;
}

/** Items that need no change are left under the name they had. */
export type MapItem<Each extends Step, Item> = Item | false extends Each['keeps']
  ? Each['asDeclared'] extends true
    ? (Each & { input: Item })['output']
    : Item
  : (Each & { input: Item })['output'];

/** What becomes of a container's mutability. */
export type Access = 'same' | 'readonly' | 'writable';

/** The `Open` or the `Locked` variant of a container, given whether it was writable before. */
export type ChooseByAccess<Wanted extends Access, WasWritable, Open, Locked> = Wanted extends 'same'
  ? WasWritable extends true
    ? Open
    : Locked
  : Wanted extends 'writable'
    ? Open
    : Locked;

/** What a container holds: elements, a map's values, or a promise's result. */
export type ItemOf<Container> = Container extends readonly unknown[]
  ? Container[number]
  : Container extends ReadonlyMap<any, infer Item>
    ? Item
    : Container extends ReadonlySet<infer Item>
      ? Item
      : Container extends Promise<infer Item>
        ? Item
        : never;

export type KeyOfMap<T> = T extends ReadonlyMap<infer Key, unknown> ? Key : never;
