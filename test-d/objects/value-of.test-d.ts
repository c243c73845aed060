import { expectTypeOf } from 'expect-type';
import type { Named, ValueOf } from '../../src/index.js';
import type { Folder, Level, Mixed, Payment, User } from '../fixtures.js';

expectTypeOf<ValueOf<Mixed | null>>().toEqualTypeOf<1 | 2 | 3>();
expectTypeOf<ValueOf<{ readonly a?: 1; b: 2 | undefined }>>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<ValueOf<Payment | { pan?: 1 }, 'pan' | 'via'>>().toEqualTypeOf<string | 1>();
expectTypeOf<ValueOf<readonly [1, 2?, ...3[]] | 4[]>>().toEqualTypeOf<1 | 2 | 3 | 4>();
expectTypeOf<ValueOf<Record<string, 1> & { a: 2 }>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ValueOf<Named<{ a: 1 }, 'A'>>>().toEqualTypeOf<1>();
expectTypeOf<ValueOf<typeof Level>>().toEqualTypeOf<Level>();
expectTypeOf<ValueOf<Folder>>().toEqualTypeOf<string | Folder | Folder[]>();
expectTypeOf<ValueOf<any>>().toEqualTypeOf<any>();
expectTypeOf<ValueOf<unknown>>().toEqualTypeOf<never>();
expectTypeOf<ValueOf<never>>().toEqualTypeOf<never>();
type IdOf<T extends User> = ValueOf<T, 'id'>;
expectTypeOf<IdOf<User>>().toEqualTypeOf<string>();
// @ts-expect-error no such key
expectTypeOf<ValueOf<User, 'nmae'>>();
