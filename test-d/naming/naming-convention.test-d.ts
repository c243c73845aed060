import { expectTypeOf } from 'expect-type';
import type { NamingConvention, RenameAll } from '../../src/index.js';

type InConvention<Name extends string, Convention extends NamingConvention> = keyof RenameAll<
  Record<Name, 1>,
  Convention
>;

// Every spelling of a name gives the same result.
type Spellings = 'UserIdV2' | 'userIdV2' | 'user_id_v2' | 'USER_ID_V2' | 'user-id-v2' | 'USER-ID-V2';
expectTypeOf<InConvention<Spellings, 'PascalCase'>>().toEqualTypeOf<'UserIdV2'>();
expectTypeOf<InConvention<Spellings, 'camelCase'>>().toEqualTypeOf<'userIdV2'>();
expectTypeOf<InConvention<Spellings, 'snake_case'>>().toEqualTypeOf<'user_id_v2'>();
expectTypeOf<InConvention<Spellings, 'SCREAMING_SNAKE_CASE'>>().toEqualTypeOf<'USER_ID_V2'>();
expectTypeOf<InConvention<Spellings, 'kebab-case'>>().toEqualTypeOf<'user-id-v2'>();
expectTypeOf<InConvention<Spellings, 'SCREAMING-KEBAB-CASE'>>().toEqualTypeOf<'USER-ID-V2'>();
expectTypeOf<InConvention<'userId' | 'USER_ID', 'lowercase'>>().toEqualTypeOf<'userid' | 'user_id'>();
expectTypeOf<InConvention<'userId' | 'user-id', 'UPPERCASE'>>().toEqualTypeOf<'USERID' | 'USER-ID'>();

// Acronyms, digits and accented letters are split as documented.
expectTypeOf<InConvention<'XMLHttpRequest', 'snake_case'>>().toEqualTypeOf<'xml_http_request'>();
expectTypeOf<InConvention<'avatarURL', 'camelCase'>>().toEqualTypeOf<'avatarUrl'>();
expectTypeOf<InConvention<'userIDs' | 'listURLsByHost' | 'isAUser' | 'APIUsage', 'snake_case'>>().toEqualTypeOf<
  'user_ids' | 'list_urls_by_host' | 'is_a_user' | 'api_usage'
>();
expectTypeOf<InConvention<'HTTP2Server' | 'sha256Sum' | 'address1' | 'SHA256', 'kebab-case'>>().toEqualTypeOf<
  'http2-server' | 'sha256-sum' | 'address1' | 'sha256'
>();
expectTypeOf<InConvention<'address_1' | '2fa_code', 'camelCase'>>().toEqualTypeOf<'address1' | '2faCode'>();
expectTypeOf<InConvention<'_id' | '__typeName' | '$ref' | '', 'snake_case'>>().toEqualTypeOf<
  '_id' | '__type_name' | '$ref' | ''
>();
expectTypeOf<InConvention<'-1' | '+1' | '-', 'camelCase'>>().toEqualTypeOf<'-1' | '+1' | '-'>();
expectTypeOf<InConvention<'étatCivil', 'SCREAMING_SNAKE_CASE'>>().toEqualTypeOf<'ÉTAT_CIVIL'>();
