import { expectTypeOf } from 'expect-type';
import { type NextRequest, NextResponse } from 'next/server.js';
import type { NextApiRequest, NextApiResponse } from 'next/types.js';
import type { Leaks, Model } from '../../src/index.js';
import type { Clean, Leaking, Verdict } from './verdict.js';

type User = { id: number; name: string; hash: string };
type Models = Model<User, { id: 'readOnly'; hash: 'hidden' }>;
type Route<Body> = { GET(request: NextRequest): Promise<NextResponse<Body> | NextResponse<{ error: string }>> };

// The body of a route handler is searched, unless it has no type.
expectTypeOf<Verdict<Route<{ users: User[] }>, Models>>().toEqualTypeOf<Leaking<'GET.users.hash'>>();
expectTypeOf<Verdict<Route<{ name: string }>, Models>>().toEqualTypeOf<Clean>();
expectTypeOf<Leaks<Route<unknown>, Models>>().toEqualTypeOf<'GET'>();
expectTypeOf<Leaks<{ GET(): Response }, Models>>().toEqualTypeOf<'GET'>();

// The entry that 0.3.0 demanded is no error, and hides nothing.
expectTypeOf<Leaks<Route<User>, Models, { allow: 'GET' }>>().toEqualTypeOf<'GET.hash'>();

// The pages API answers through a parameter.
expectTypeOf<
  Leaks<{ default(request: NextApiRequest, response: NextApiResponse): Promise<void> }, Models>
>().toEqualTypeOf<'default'>();

// An early bare response takes the place of the typed one. With `NextResponse.json` on every path, the body shows.
declare const signedIn: boolean;
declare const member: { id: number; pin: string };
type Pins = Model<typeof member, { pin: 'hidden' }>;
const bare = async () => {
  if (!signedIn) return new NextResponse('No', { status: 401 });
  return NextResponse.json({ member });
};
const typed = async () => {
  if (!signedIn) return NextResponse.json({ error: 'No' }, { status: 401 });
  return NextResponse.json({ member });
};
expectTypeOf<Leaks<{ bare: typeof bare; typed: typeof typed }, Pins>>().toEqualTypeOf<'bare' | 'typed.member.pin'>();
