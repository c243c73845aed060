import { expectTypeOf } from 'expect-type';
import type { RenameAll, RenameAllValue } from '../../src/index.js';
import { type Json, type Leaves, type Mixed, type Money, token, type User } from '../fixtures.js';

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

// With `deep`, it goes through containers and cycles, and keeps leaves.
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

// Rows in a container, and classes, are renamed where they are given.
expectTypeOf<RenameAll<readonly ({ a_b: { c_d: 1 } } | null)[], 'camelCase'>>().toEqualTypeOf<
  readonly ({ aB: { c_d: 1 } } | null)[]
>();
expectTypeOf<RenameAll<Promise<[{ a_b: 1 }, Date]>, 'camelCase'>>().toEqualTypeOf<Promise<[{ aB: 1 }, Date]>>();
declare class Entity {
  private loaded: boolean;
  user_id: 1;
  all_fees: Money[];
}
expectTypeOf<RenameAll<Entity, 'camelCase'>>().toEqualTypeOf<{ userId: 1; allFees: Money[] }>();
expectTypeOf<RenameAll<Entity[], 'PascalCase', { deep: true }>>().toEqualTypeOf<{ UserId: 1; AllFees: Money[] }[]>();
expectTypeOf<RenameAll<{ 'First Name': 1; ' zip  code ': 2; 'Line 1': 3 }, 'kebab-case'>>().toEqualTypeOf<{
  'first-name': 1;
  'zip-code': 2;
  'line-1': 3;
}>();

// `except` keeps a key, and `stopAt` keeps what a field holds.
type Upload = {
  file_name: 1;
  raw_meta: { a_b: 1; file_name: { c_d: 1 } };
  all_parts: { http_headers: { 'x-y': 1 } }[];
};
expectTypeOf<RenameAll<Upload, 'camelCase', { deep: true; except: 'file_name' | 'x-y' }>>().toEqualTypeOf<{
  file_name: 1;
  rawMeta: { aB: 1; file_name: { cD: 1 } };
  allParts: { httpHeaders: { 'x-y': 1 } }[];
}>();
expectTypeOf<
  RenameAll<Upload[], 'camelCase', { deep: true; stopAt: 'raw_meta' | 'all_parts.http_headers' }>
>().toEqualTypeOf<{ fileName: 1; rawMeta: Upload['raw_meta']; allParts: { httpHeaders: { 'x-y': 1 } }[] }[]>();
expectTypeOf<
  RenameAll<{ a_pair: [{ a_b: 1 }, { a_b: 1 }] }, 'camelCase', { deep: true; stopAt: 'a_pair.0' }>
>().toEqualTypeOf<{ aPair: [{ a_b: 1 }, { aB: 1 }] }>();
expectTypeOf<RenameAllValue<{ a_b: Money }[], 'PascalCase', {}>>().toEqualTypeOf<{ AB: Money }[]>();
type Stopped<T extends Upload> = RenameAll<T, 'camelCase', { deep: true; stopAt: 'raw_meta'; except: 'file_name' }>;
expectTypeOf<Stopped<Upload>['rawMeta' | 'file_name']>().toEqualTypeOf<Upload['raw_meta'] | 1>();
// @ts-expect-error no such key anywhere
expectTypeOf<RenameAll<Upload, 'camelCase', { deep: true; except: 'flie_name' }>>();
// @ts-expect-error a key further in than it goes
expectTypeOf<RenameAll<Upload, 'camelCase', { except: 'a_b' }>>();
// @ts-expect-error a path in the new names
expectTypeOf<RenameAll<Upload, 'camelCase', { deep: true; stopAt: 'rawMeta' }>>();

// A capital after a digit starts a word, in a name of capitals too.
expectTypeOf<keyof RenameAll<{ S3URL: 1; myS3URL: 2; MD5_SUM: 3; EC2: 4 }, 'snake_case'>>().toEqualTypeOf<
  's3_url' | 'my_s3_url' | 'md5_sum' | 'ec2'
>();

// Keys that collide are optional only if all of them are, and readonly only if all of them are.
expectTypeOf<RenameAll<{ user_id?: 1; userId: 2 }, 'camelCase'>>().toEqualTypeOf<{ userId: 1 | 2 }>();
expectTypeOf<RenameAll<{ userId: 2; user_id?: 1 }, 'camelCase'>>().toEqualTypeOf<{ userId: 1 | 2 }>();
expectTypeOf<RenameAll<{ readonly a_b?: 1; aB?: 2; readonly c?: 3 }, 'camelCase'>>().toEqualTypeOf<{
  aB?: 1 | 2;
  readonly c?: 3;
}>();
expectTypeOf<RenameAll<{ readonly a_b?: 1; readonly aB: 2 }, 'camelCase'>>().toEqualTypeOf<{ readonly aB: 1 | 2 }>();
expectTypeOf<RenameAll<{ rows: { a_b?: 1; aB: 2 }[] }, 'camelCase', { deep: true }>>().toEqualTypeOf<{
  rows: { aB: 1 | 2 }[];
}>();

// With `splitDigits`, a run of digits is a word, so that it survives a round trip.
type Split = { splitDigits: true; deep: true };
type Address = { line_1: 1; geo_2_d: { point_10_x: 2 }[] };
expectTypeOf<RenameAll<Address, 'camelCase', Split>>().toEqualTypeOf<{ line1: 1; geo2D: { point10X: 2 }[] }>();
expectTypeOf<RenameAll<RenameAll<Address, 'camelCase', Split>, 'snake_case', Split>>().toEqualTypeOf<Address>();
expectTypeOf<
  keyof RenameAll<{ v2beta: 1; '2fa': 2; utf8: 3 }, 'kebab-case', { splitDigits: true; except: 'utf8' }>
>().toEqualTypeOf<'v-2-beta' | '2-fa' | 'utf8'>();
expectTypeOf<keyof RenameAll<{ line1: 1 }, 'snake_case', { splitDigits: false }>>().toEqualTypeOf<'line1'>();
