import { indexOfTypes } from './index-of-types.js';
import { kinds } from './kinds.js';
import { switching } from './switching.js';

/** The pages that are generated, by their paths. */
export const generatedPages: Readonly<Record<string, string>> = {
  'docs/types.md': indexOfTypes(),
  'docs/kinds.md': kinds(),
  'docs/switching.md': switching(),
};
