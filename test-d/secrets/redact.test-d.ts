import { expectTypeOf } from 'expect-type';
import type { RedactedObject, RedactedValue } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';
import type { Login, Models, SealedLogin } from './models.js';

// The public steps give what `Redacted` gives.
expectTypeOf<RedactedObject<{ by: Login; hash: string }, Models, {}>>().toEqualTypeOf<{
  by: SealedLogin;
  hash?: never;
}>();
expectTypeOf<RedactedObject<{ by: Login; hash: string }, Models, { allow: 'by.hash' }>>().toEqualTypeOf<{
  by: Login;
  hash?: never;
}>();
expectTypeOf<RedactedValue<Login[] | null, Models, {}>>().toEqualTypeOf<SealedLogin[] | null>();

// Two of them are compared by their fields.
expectTypeOf<
  Assignable<RedactedObject<{ by: Login; n: 1 }, Models, {}>, RedactedObject<{ by: Login }, Models, {}>>
>().toEqualTypeOf<true>();
expectTypeOf<
  Assignable<RedactedObject<{ by: Login }, Models, {}>, RedactedObject<{ by: Login; n: 1 }, Models, {}>>
>().toEqualTypeOf<false>();
