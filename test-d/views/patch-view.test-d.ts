import { expectTypeOf } from 'expect-type';
import type { FieldPatch, Model, PatchView, Simplify } from '../../src/index.js';
import type { Payment } from '../fixtures.js';
import type { AccountModel, AccountPatch, MethodModel } from './models.js';

// A patch view makes each writable field optional, and takes only its own options.
expectTypeOf<PatchView<AccountModel>>().toEqualTypeOf<AccountPatch>();
expectTypeOf<PatchView<{ readonly a: 1; b: Payment }>>().toEqualTypeOf<{ readonly a?: 1; b?: Payment }>();
expectTypeOf<PatchView<{ a: 1; [key: string]: 1 }>>().toEqualTypeOf<Simplify<{ a?: 1 } & Record<string, 1>>>();
expectTypeOf<PatchView<{ kind: 'only'; a: 1 }>>().toEqualTypeOf<{ kind?: 'only'; a?: 1 }>();
expectTypeOf<PatchView<MethodModel>>().toEqualTypeOf<{ via: 'card'; cvc?: string } | { via: 'bank'; iban?: string }>();
expectTypeOf<PatchView<MethodModel, { explicit: true }>>().toEqualTypeOf<
  { via: 'card'; cvc: FieldPatch<string> } | { via: 'bank'; iban: FieldPatch<string> }
>();
expectTypeOf<PatchView<AccountModel, { nullClears: true }>>().toEqualTypeOf<{
  name?: string;
  bio?: string | null;
  password?: string;
}>();
expectTypeOf<PatchView<AccountModel, { preset: 'read' }>>().toEqualTypeOf<{ name?: string; bio?: string | null }>();
expectTypeOf<PatchView<AccountModel, { preset: 'write'; nullClears: false }>>().toEqualTypeOf<AccountPatch>();
expectTypeOf<PatchView<AccountModel, { preset: 'none' }>>().toEqualTypeOf<AccountPatch>();
expectTypeOf<PatchView<AccountModel, { fields: 'bio'; explicit: true }>>().toEqualTypeOf<{ bio: FieldPatch<string> }>();
expectTypeOf<PatchView<AccountModel, { fields: 'bio'; explicit: true; nullClears: true }>>().toEqualTypeOf<{
  bio: FieldPatch<string | null>;
}>();
expectTypeOf<
  PatchView<
    Model<{ a: 1; b: 2 }, { a: { patch: 'optional' }; b: { patch: 'forbidden' } }>,
    { explicit: true; seal: true }
  >
>().toEqualTypeOf<{ a: FieldPatch<1 | null>; b?: never }>();
expectTypeOf<PatchView<any>>().toEqualTypeOf<any>();
expectTypeOf<PatchView<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<PatchView<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such option
expectTypeOf<PatchView<AccountModel, { explicit: true; nullclears: true }>>();
// @ts-expect-error no such preset
expectTypeOf<PatchView<AccountModel, { preset: 'edit' }>>();

// A patch of a union keeps its tag, even if `fields` does not list it.
expectTypeOf<PatchView<MethodModel, { fields: 'cvc' }>>().toEqualTypeOf<
  { via: 'card'; cvc?: string } | { via: 'bank' }
>();
