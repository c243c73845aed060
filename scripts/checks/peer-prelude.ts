import { inputs } from '../docs/switching-rows.js';

/** Two types agree if they have the same fields, modifiers and values, however they are put together. */
export const prelude = (peer: string): string => `import type * as ours from 'derived-types';
import type * as theirs from '${peer}';
import type { DeepBrandOptionsDefaults, StrictEqualUsingBranding } from 'expect-type';
type Agree<A, B> = StrictEqualUsingBranding<A, B, DeepBrandOptionsDefaults>;
declare function is<Answer extends Expected, Expected>(): void;
${inputs}
`;
