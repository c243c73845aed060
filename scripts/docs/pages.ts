import { indexOfTypes } from './index-of-types.js';
import { switching } from './switching.js';

/** The pages that are generated, by their paths. */
export const generatedPages: Readonly<Record<string, string>> = {
  'docs/types.md': indexOfTypes(),
  'docs/switching.md': switching(),
};
