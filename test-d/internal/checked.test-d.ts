import { expectTypeOf } from 'expect-type';
import type { Checked, OptionMistakes } from '../../src/internal/checked.js';

expectTypeOf<
  keyof OptionMistakes<{ deap: true }, { deep?: boolean }>
>().toEqualTypeOf<"Unknown option 'deap'. Expected">();
expectTypeOf<OptionMistakes<{ deep: true }, { deep?: boolean }>>().toEqualTypeOf<never>();
expectTypeOf<Checked<{}, { deep?: boolean }>>().toEqualTypeOf<{ deep?: boolean }>();
