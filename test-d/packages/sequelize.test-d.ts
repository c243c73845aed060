import { expectTypeOf } from 'expect-type';
import type { CreationOptional, InferAttributes, InferCreationAttributes, Model as Row } from 'sequelize';
import type { Leaks, Model } from '../../src/index.js';
import type { Clean, Leaking, Verdict } from './verdict.js';

declare class User extends Row<InferAttributes<User>, InferCreationAttributes<User>> {
  id: CreationOptional<number>;
  hash: string;
}
declare class Post extends Row<InferAttributes<Post>, InferCreationAttributes<Post>> {
  title: string;
  at: Date;
}
declare class Decorated extends Row {
  title: string;
  by?: User;
}
type Models = Model<InferAttributes<User>, { hash: 'hidden' }>;

// A row is its attributes, whether the class declares them or only its type argument does.
expectTypeOf<Verdict<Post[], Models>>().toEqualTypeOf<Clean>();
expectTypeOf<Verdict<User, Models>>().toEqualTypeOf<Leaking<'hash'>>();
expectTypeOf<Verdict<{ row: Row<{ hash: string }> }, Models>>().toEqualTypeOf<Leaking<'row.hash'>>();
expectTypeOf<Leaks<Decorated, Models>>().toEqualTypeOf<'by.hash'>();

// A row with no types could hold anything.
expectTypeOf<Leaks<{ row: Row }, Models>>().toEqualTypeOf<'row'>();
