import { expectTypeOf } from 'expect-type';
import type { CamelCase, KebabCase, PascalCase, RenameAll, SnakeCase } from '../../src/index.js';

expectTypeOf<[CamelCase<'user_id'>, PascalCase<'user-id'>, SnakeCase<'userId'>, KebabCase<'UserId'>]>().toEqualTypeOf<
  ['userId', 'UserId', 'user_id', 'user-id']
>();
expectTypeOf<[CamelCase<string>, CamelCase<1>, CamelCase<never>, CamelCase<unknown>]>().toEqualTypeOf<
  [string, 1, never, unknown]
>();

type Names = '_id' | 'userIDs' | 'S3URL' | 'a.bC' | 'the HTTP-server' | `on_${string}`;
expectTypeOf<SnakeCase<Names>>().toEqualTypeOf<keyof RenameAll<Record<Names, 0>, 'snake_case'>>();
expectTypeOf<CamelCase<Names>>().toEqualTypeOf<keyof RenameAll<Record<Names, 0>, 'camelCase'>>();
export const flag = <Name extends string>(name: KebabCase<Name>): `--${KebabCase<Name>}` => `--${name}`;
