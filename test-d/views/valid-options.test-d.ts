import { expectTypeOf } from 'expect-type';
import type { ModelSettings } from '../../src/index.js';
import type { CheckedView, ValidSettings } from '../../src/views/valid-options.js';
import type { User } from '../fixtures.js';

expectTypeOf<ValidSettings<User, { base: { omit: 'id' } }>>().toEqualTypeOf<ModelSettings<User>>();
expectTypeOf<keyof CheckedView<{ fields: 1; omit: 2 }, { fields?: 1; omit?: 2 }>>().toEqualTypeOf<
  'fields' | 'omit' | "Give 'fields' or 'omit'"
>();
