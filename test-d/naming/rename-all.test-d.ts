import { expectTypeOf } from 'expect-type';
import type { RenameAll } from '../../src/index.js';
import { type Json, type Leaves, type Mixed, token, type User } from '../fixtures.js';

expectTypeOf<RenameAll<{ readonly user_id?: 1; in_here: { a_b: 1 } }, 'camelCase'>>().toEqualTypeOf<{
  readonly userId?: 1;
  inHere: { a_b: 1 };
}>();
expectTypeOf<RenameAll<Mixed, 'UPPERCASE'>>().toEqualTypeOf<{ TEXT: 1; 2: 2; [token]: 3 }>();
expectTypeOf<RenameAll<{ a_b: 1 } | { c_d: 2 } | null, 'PascalCase'>>().toEqualTypeOf<{ AB: 1 } | { CD: 2 } | null>();
expectTypeOf<RenameAll<{ a_b: 1; [key: string]: 1; [key: `x_${string}`]: 1 }, 'camelCase'>>().toEqualTypeOf<{
  aB: 1;
  [key: string]: 1;
  [key: `x_${string}`]: 1;
}>();

type Deep<T> = RenameAll<T, 'camelCase', { deep: true }>;
expectTypeOf<
  Deep<{ a_b?: { c_d: 1 }[] | null; by_id: Record<string, { e_f: 1 }>; a_pair: [{ g_h: 1 }, 2?] }>
>().toEqualTypeOf<{ aB?: { cD: 1 }[] | null; byId: Record<string, { eF: 1 }>; aPair: [{ gH: 1 }, 2?] }>();
expectTypeOf<Deep<Map<string, { a_b: 1 }>>>().toEqualTypeOf<Map<string, { aB: 1 }>>();
expectTypeOf<Deep<Leaves>>().toEqualTypeOf<Leaves>();
expectTypeOf<Deep<Json>>().toEqualTypeOf<Json>();
interface Node {
  next_node?: Node;
  node_id: 1;
}
expectTypeOf<NonNullable<NonNullable<Deep<Node>['nextNode']>['nextNode']>['nodeId']>().toEqualTypeOf<1>();

expectTypeOf<RenameAll<any, 'camelCase'>>().toEqualTypeOf<any>();
expectTypeOf<Deep<any>>().toEqualTypeOf<any>();
expectTypeOf<Deep<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Deep<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such convention
expectTypeOf<RenameAll<User, 'camelcase'>>();
// @ts-expect-error no such option
expectTypeOf<RenameAll<User, 'camelCase', { deep: true; depe: true }>>();
