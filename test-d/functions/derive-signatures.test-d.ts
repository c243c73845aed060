// The walk that the types which derive signatures share.
import { expectTypeOf } from 'expect-type';
import type { Asyncify, ExtendParameters, OmitParameters, SignaturesObject, SignaturesValue } from '../../src/index.js';
import { type Json, type Leaves, type Money, type Same, some } from '../fixtures.js';

// Methods change at any depth. Modifiers, index signatures and other fields stay.
interface Service {
  readonly since: Date;
  ping?(context: URL): void;
  users: { get(context: URL, id: number): string } | null;
  jobs: Record<string, (context: URL) => 1>;
}
expectTypeOf<Asyncify<OmitParameters<Service>>>().toEqualTypeOf<{
  readonly since: Date;
  ping?: () => Promise<void>;
  users: { get: (id: number) => Promise<string> } | null;
  jobs: Record<string, () => Promise<1>>;
}>();

// Containers are entered, and leaves stay whole.
expectTypeOf<Asyncify<{ steps: readonly { run(): 1 }[] }>['steps'][number]>().toEqualTypeOf<{
  run: () => Promise<1>;
}>();
type Whole = Omit<Leaves, 'generic' | 'overloaded' | 'callable'>;
type Changed = { [Key in keyof Whole]: Same<Asyncify<Whole>[Key], Whole[Key]> extends true ? never : Key }[keyof Whole];
expectTypeOf<Changed>().toEqualTypeOf<never>();
expectTypeOf<Asyncify<Date>>().toEqualTypeOf<Date>();
expectTypeOf<Asyncify<typeof Money>>().toEqualTypeOf<typeof Money>();
expectTypeOf<Asyncify<Function>>().toEqualTypeOf<Function>();
expectTypeOf<Asyncify<{}>>().toEqualTypeOf<{}>();

// An instance with private members is entered at the top, and is a leaf in a field.
declare class Store {
  private rows: 1[];
  count(): number;
}
expectTypeOf<Asyncify<Store>>().toEqualTypeOf<{ count: () => Promise<number> }>();
expectTypeOf<Asyncify<{ store: Store }>>().toEqualTypeOf<{ store: Store }>();

// A type may hold itself.
interface Folder {
  parent?: Folder;
  meta: Json;
  size(): number;
}
expectTypeOf(some<Asyncify<Folder>>().parent?.parent?.size()).toEqualTypeOf<Promise<number> | undefined>();
export const meta: Json = some<Asyncify<Folder>>().meta;

// The types nest in generic code.
type Client<S extends object> = Asyncify<ExtendParameters<OmitParameters<S>, { after: [stop?: AbortSignal] }>>;
expectTypeOf<Client<Service>['ping']>().toEqualTypeOf<((stop?: AbortSignal) => Promise<void>) | undefined>();

// The steps that declaration files name.
expectTypeOf<SignaturesObject<{ get(): 1 }, ['return', 2]>>().toEqualTypeOf<{ get: () => 2 }>();
expectTypeOf<SignaturesValue<(() => 1) | null, ['extend', [a: 1], []]>>().toEqualTypeOf<((a: 1) => 1) | null>();

// @ts-expect-error no such change
expectTypeOf<SignaturesObject<{ get(): 1 }, ['later']>>();
// @ts-expect-error no such change
expectTypeOf<SignaturesValue<() => 1, 'async'>>();
