import type { Option } from '../basics/option.js';

/** The option that every recursive type shares. */
export interface LeafOptions {
  /**
   * Types of your own that stay themselves, as a union. Anything assignable to one of them counts.
   * @default never
   */
  leaves?: unknown;
}

export type ListedLeaf<Options> = Option<Options, 'leaves'>;
