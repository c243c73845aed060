import type { Observable as TrpcObservable } from '@trpc/server/observable';
import { expectTypeOf } from 'expect-type';
import type { BehaviorSubject, Observable, Subject } from 'rxjs';
import type { Leaks, Model } from '../../src/index.js';
import type { Clean, Leaking, Verdict } from './verdict.js';

type User = { id: number; hash: string };
type Models = Model<User, { hash: 'hidden' }>;

// What an observable emits is searched, and its machinery is not.
expectTypeOf<Verdict<{ live: Observable<User[]> }, Models>>().toEqualTypeOf<Leaking<'live.hash'>>();
expectTypeOf<Verdict<{ live(): TrpcObservable<User, unknown> }, Models>>().toEqualTypeOf<Leaking<'live.hash'>>();
expectTypeOf<
  Verdict<{ a: Observable<{ id: 1 }>; b: Subject<1>; c: BehaviorSubject<1>; d: TrpcObservable<1, unknown> }, Models>
>().toEqualTypeOf<Clean>();
expectTypeOf<Leaks<{ live: Observable<any>; hash: Observable<string> }, Models>>().toEqualTypeOf<'live' | 'hash'>();

// An entry that 0.3.0 demanded is no error.
expectTypeOf<
  Leaks<{ live: Observable<User> }, Models, { allow: 'live.source.toPromise' }>
>().toEqualTypeOf<'live.hash'>();

// A route that is merely called `subscribe` is a route.
expectTypeOf<Leaks<{ subscribe(mail: string): User; pipe(): User }, Models>>().toEqualTypeOf<
  'subscribe.hash' | 'pipe.hash'
>();
