import { expectTypeOf } from 'expect-type';
import type { ChooseForm, MapItem, Step } from '../../src/internal/step.js';

interface Boxing extends Step {
  output: [this['input']];
}
expectTypeOf<MapItem<Boxing, Date>>().toEqualTypeOf<[Date]>();
expectTypeOf<MapItem<Boxing, string | null>>().toEqualTypeOf<string | null>();
expectTypeOf<ChooseForm<'same', false, 1, 2>>().toEqualTypeOf<2>();
