import type { ObjectId } from 'bson';
import { expectTypeOf } from 'expect-type';
import type { CreateView, GetView, Model, Named, PatchView, View } from '../../../src/index.js';
import type { Money } from '../../fixtures.js';
import type {
  Account,
  AccountCreate,
  AccountGet,
  AccountModel,
  NoFields,
  Org,
  OrgModel,
  Post,
  PostModel,
} from '../models.js';

// A link applies by field name, to whatever object the field holds.
type ByLink<Field> = GetView<Model<{ by: Field }, { by: { model: AccountModel } }>>['by'];
type ByEither<Field> = GetView<Model<{ by: Field }, { by: { model: AccountModel | OrgModel } }>>['by'];
expectTypeOf<ByLink<Partial<Account>[]>>().toEqualTypeOf<Partial<AccountGet>[]>();
expectTypeOf<ByLink<{ password: string; posts: number; at?: Date }>>().toEqualTypeOf<{ posts: number; at?: Date }>();
expectTypeOf<ByLink<Account | number | ObjectId | Money | File | null>>().toEqualTypeOf<
  AccountGet | number | ObjectId | Money | File | null
>();
expectTypeOf<ByLink<Record<string, { name: string; password: string; n: 1 }>>>().toEqualTypeOf<
  Record<string, { name: string; n: 1 }>
>();
expectTypeOf<ByLink<{ name: string; boss: Account }>>().toEqualTypeOf<{ name: string; boss: AccountGet }>();
expectTypeOf<ByLink<{ password: string }>>().toEqualTypeOf<NoFields>();
declare class AccountEntity {
  private loaded: boolean;
  name: string;
  password: string;
  posts: number;
}
expectTypeOf<ByLink<AccountEntity>>().toEqualTypeOf<{ name: string; posts: number }>();
expectTypeOf<keyof ByLink<Account & { toJSON(): string }>>().toEqualTypeOf<keyof AccountGet | 'toJSON'>();
expectTypeOf<ByEither<(Account | Pick<Org, 'slug'>)[]>>().toEqualTypeOf<(AccountGet | { slug: string })[]>();
expectTypeOf<ByEither<Account & { apiKey: string }>>().toEqualTypeOf<AccountGet>();
export type Declared = [
  Model<{ by: Pick<Account, 'name'> | ObjectId }, { by: { model: AccountModel } }>,
  Model<{ by: Account & { seen: Date } }, { by: { model: AccountModel } }>,
  Model<{ by: { password: string; posts: number }[] }, { by: { model: AccountModel } }>,
  Model<{ by: AccountEntity }, { by: { model: AccountModel } }>,
];

// `of` gives the policies to another shape.
type Of<Shape> = GetView<PostModel, { of: Shape }>;
expectTypeOf<Of<{ title: string; draft: string } | undefined>>().toEqualTypeOf<{ title: string } | undefined>();
expectTypeOf<Of<Promise<{ author: { name: 'a'; password: string }[] }[]>>>().toEqualTypeOf<
  Promise<{ author: { name: 'a' }[] }[]>
>();
expectTypeOf<Of<{ items: { draft: string; likes: 1 }[]; total: 2 }>>().toEqualTypeOf<{
  items: { likes: 1 }[];
  total: 2;
}>();
expectTypeOf<Of<{ id: 1; editor: Account; tags: { id: 1; label: 'a' }[] }>>().toEqualTypeOf<{
  id: 1;
  editor: AccountGet;
  tags: { id: 1; label: 'a' }[];
}>();
expectTypeOf<keyof Of<{ author: { name: string; latest: Post } }>['author']['latest']>().toEqualTypeOf<
  'id' | 'title' | 'author'
>();
expectTypeOf<Of<{ post: Post; account: Account | null }>['account']>().toEqualTypeOf<AccountGet | null>();
expectTypeOf<Of<any> | Of<unknown>>().toEqualTypeOf<GetView<PostModel>>();
expectTypeOf<Of<never>>().toEqualTypeOf<never>();
expectTypeOf<PatchView<PostModel, { of: { id: 1; title: 'a'; note: 'b' } }>>().toEqualTypeOf<{
  title?: 'a';
  note?: 'b';
}>();
expectTypeOf<GetView<PostModel, { of: { id: 1; likes: 2; n: 3 }[]; omit: 'likes' | 'id' }>>().toEqualTypeOf<
  { n: 3 }[]
>();
// @ts-expect-error a shape of another model
expectTypeOf<GetView<PostModel, { of: Org[] }>>();
// @ts-expect-error a field of neither
expectTypeOf<GetView<PostModel, { of: { id: 1; likes: 2 }; omit: 'lieks' }>>();
// @ts-expect-error no such option beside it
expectTypeOf<GetView<PostModel, { of: { id: 1; likes: 2 }; omit: 'likes'; sael: true }>>();

// `models` links by type.
type Out<T> = GetView<T, { models: AccountModel | OrgModel }>;
expectTypeOf<Out<Account>>().toEqualTypeOf<AccountGet>();
expectTypeOf<Out<{ a: { id: string; name: null; password: 1; n: 2 } }>>().toEqualTypeOf<{
  a: { id: string; name: null; n: 2 };
}>();
expectTypeOf<Out<{ a: Account & Org }>['a']>().toEqualTypeOf<{
  readonly id: number;
  name: string;
  bio?: string;
  slug: string;
}>();
expectTypeOf<Out<{ a: Account & { org: Org } }>['a']['org']>().toEqualTypeOf<{ slug: string }>();
expectTypeOf<Out<{ db: { host: string; password: string }; file: File }>>().toEqualTypeOf<{
  db: { host: string; password: string };
  file: File;
}>();
expectTypeOf<CreateView<{ a: { id: 1; name: 2 } }, { models: AccountModel }>>().toEqualTypeOf<{
  a: { id: 1; name: 2 };
}>();
expectTypeOf<View<{ a: { name: 1; password: 2 } }, { models: AccountModel; preset: 'read' }>>().toEqualTypeOf<{
  a: { name: 1 };
}>();
expectTypeOf<PatchView<{ a: Account[] }, { models: AccountModel }>>().toEqualTypeOf<{ a?: AccountCreate[] }>();
expectTypeOf<GetView<{ a: { id: 1; password: 2 } }, { models: AccountModel; leaves: { id: 1 } }>>().toEqualTypeOf<{
  a: { id: 1; password: 2 };
}>();
type Optional = Model<{ theme?: string; pin?: string }, { pin: 'hidden' }>;
expectTypeOf<GetView<{ a: { pin: 1; n: 2 }; b: { n: 2 } }, { models: Optional }>>().toEqualTypeOf<{
  a: { n: 2 };
  b: { n: 2 };
}>();
// @ts-expect-error it takes models, not their types
expectTypeOf<GetView<Post, { models: Account }>>();

// A written link wins, then a model of exactly that type, and otherwise all that fit.
type Nameless = Model<Account, { name: 'hidden' }>;
type Brief = Model<{ id: number; name: string }, { id: 'hidden' }>;
expectTypeOf<GetView<PostModel, { models: Nameless }>['author']>().toEqualTypeOf<AccountGet>();
expectTypeOf<GetView<Post, { models: AccountModel | Brief }>['author']>().toEqualTypeOf<AccountGet>();
expectTypeOf<keyof GetView<[Account & { n: 1 }], { models: AccountModel | Brief }>[0]>().toEqualTypeOf<
  'name' | 'bio' | 'n'
>();

// Models that list each other need no links.
interface Team {
  token: string;
  members: Member[];
}
interface Member {
  pin: string;
  team: Team;
}
type TeamModel = Model<Team, { token: 'hidden' }, { base: { models: Both } }>;
type MemberModel = Model<Member, { pin: 'hidden' }, { defaults: { models: Both } }>;
type Both = TeamModel | MemberModel;
expectTypeOf<keyof GetView<TeamModel>['members'][0]['team']['members'][0]>().toEqualTypeOf<'team'>();
expectTypeOf<keyof GetView<MemberModel>['team']>().toEqualTypeOf<'members'>();
expectTypeOf<keyof GetView<TeamModel, { models: OrgModel }>['members'][0]>().toEqualTypeOf<'team'>();

// A model that forbids nothing still applies to an object that has its fields and more.
type Dated = Model<{ at: Date }, { at: { output: string } }>;
expectTypeOf<GetView<{ row: { at: Date; n: 1 } }, { models: Dated }>>().toEqualTypeOf<{ row: { at: string; n: 1 } }>();

// A platform object stays whole under a link, even if it has the names of the model's fields.
type Paper = { name: string; size: number; owner?: string };
type Attached = Model<{ file: File | Paper }, { file: { model: Model<Paper, { owner: 'hidden' }> } }>;
expectTypeOf<GetView<Attached>>().toEqualTypeOf<{ file: File | { name: string; size: number } }>();

// An instance with private members that is not of the linked type does not make the link an error.
declare class Folder {
  private own: 1;
  name: number;
  size: number;
}
expectTypeOf<
  keyof GetView<Model<{ file: Folder | Paper }, { file: { model: Model<Paper> } }>>
>().toEqualTypeOf<'file'>();

// A link reaches through two lists that hold each other.
type Even = Paper | Odd[];
type Odd = null | Even[];
expectTypeOf<keyof GetView<Model<{ all: Even }, { all: { model: Model<Paper> } }>>>().toEqualTypeOf<'all'>();

// Under `models`, the options of a patch reach a primitive field that has no policy.
expectTypeOf<PatchView<{ row: Paper }, { models: Model<Paper>; nullClears: true }>>().toEqualTypeOf<{
  row?: { name?: string; size?: number; owner?: string | null };
}>();

// A link leaves a platform object whole, although one of its members has the name of a secret.
type NamedPerson = { id: 1; name: string };
type PictureModel = Model<{ of: NamedPerson | File }, { of: { model: Model<NamedPerson, { name: 'hidden' }> } }>;
expectTypeOf<GetView<PictureModel>>().toEqualTypeOf<{ of: { id: 1 } | File }>();

// An optional name on either side does not stop a model from being that of exactly the type.
type Badge = { id?: number; code?: string };
type NamedBadge = Partial<Named<Badge, 'Badge'>>;
type Fitting<Shown> = { models: Model<{ code?: string; id?: number; at?: 1 }, { code: 'hidden' }> | Model<Shown> };
expectTypeOf<GetView<{ by: Badge }, Fitting<NamedBadge>>>().toEqualTypeOf<{ by: Badge }>();
expectTypeOf<GetView<{ by: NamedBadge }, Fitting<Badge>>['by']['code']>().toEqualTypeOf<string | undefined>();

// A row under more containers than the search opens still takes its model.
type Nine<T> = Set<Set<Set<Set<Set<Set<Set<Set<Set<T>>>>>>>>>;
type FarDown = GetView<{ page: { far: Nine<Account> } }, { models: AccountModel }>['page']['far'];
expectTypeOf<FarDown extends Nine<infer Item> ? keyof Item : never>().toEqualTypeOf<'id' | 'name' | 'bio'>();
