/** Writes the generated pages of `docs/`. */

import { generatedPages } from './docs/pages.js';
import { root, writeFiles } from './lib/project.js';

writeFiles(root, generatedPages);
