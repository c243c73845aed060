import { expectTypeOf } from 'expect-type';
import { type HydratedDocument, type InferSchemaType, model, Schema } from 'mongoose';
import type { Jsonify, Model, Redacted } from '../../src/index.js';
import type { Clean, Leaking, Verdict } from './verdict.js';

const text = { type: String, required: true } as const;
const userSchema = new Schema({ name: text, password: text, joined: Date });
const postSchema = new Schema({ title: text, tags: [String], by: { type: Schema.Types.ObjectId, ref: 'User' } });
const teamSchema = new Schema({ members: [userSchema], notes: [new Schema({ text })] });
const users = model('User', userSchema);
const posts = model('Post', postSchema);
const teams = model('Team', teamSchema);

type User = InferSchemaType<typeof userSchema>;
type Models = Model<User, { password: 'hidden' }>;

// A document's `toJSON` has generic overloads, which must not make it pass for a scalar.
type UserDocument = HydratedDocument<User>;
expectTypeOf<Verdict<UserDocument, Models>>().toEqualTypeOf<Leaking<'password'>>();
const found = users.find().exec();
expectTypeOf<Verdict<typeof found, Models>>().toEqualTypeOf<Leaking<'password'>>();
const pending = users.findById('id');
expectTypeOf<Verdict<typeof pending, Models>>().toEqualTypeOf<Leaking<'password'>>();
const lean = users.find().lean().exec();
expectTypeOf<Verdict<typeof lean, Models>>().toEqualTypeOf<Leaking<'password'>>();
const team = teams.findOne().orFail().exec();
expectTypeOf<Verdict<typeof team, Models>>().toEqualTypeOf<Leaking<'members.password'>>();
const populated = posts.findOne().populate<{ by: UserDocument }>('by').orFail().exec();
expectTypeOf<Verdict<typeof populated, Models>>().toEqualTypeOf<Leaking<'by.password'>>();

// A document with no secret is clean.
const post = posts.findOne().exec();
expectTypeOf<Verdict<typeof post, Models>>().toEqualTypeOf<Clean>();
const leanPosts = posts.find().lean().exec();
expectTypeOf<Verdict<typeof leanPosts, Models>>().toEqualTypeOf<Clean>();

// The plain object of a document passes once its secret is off.
export function show(user: UserDocument): Redacted<UserDocument, Models> {
  const { password: _password, ...rest } = user.toObject({ virtuals: true });
  return rest;
}

// The JSON of a document has the schema's fields, in subdocuments too.
expectTypeOf<Jsonify<UserDocument>>().toEqualTypeOf<{
  name: string;
  password: string;
  joined?: string | null;
  _id: string;
  __v: number;
}>();
expectTypeOf<Jsonify<Awaited<typeof team>>['members'][number]['name']>().toEqualTypeOf<string>();

// A subdocument keeps its fields although all are optional, and need not have a version key.
const diaries = model('Diary', new Schema({ days: [new Schema({ at: Date })], tasks: [{ done: Boolean }] }));
type Diary = Jsonify<InstanceType<typeof diaries>>;
expectTypeOf<Diary['days']>().toEqualTypeOf<{ at?: string | null; _id: string; __v?: number }[]>();
expectTypeOf<Diary['tasks']>().toEqualTypeOf<{ done?: boolean | null; _id: string; __v?: number }[]>();
