import type { Primitive } from '../internal/primitive.js';

/** The members of `Union` whose name is in `Kept`. `Dropped` holds all the other names. */
export type SelectCases<Union, Key extends PropertyKey, Kept, Dropped> = SelectMembers<
  Union,
  Key,
  Kept,
  Record<Key, Kept>,
  Record<Key, Dropped>
>;

type SelectMembers<Member, Key, Kept, KeptShape, DroppedShape> = Member extends Primitive
  ? Extract<Member, Kept>
  : Member extends DroppedShape
    ? never
    : Member extends KeptShape
      ? Member
      : WithTags<Member, Key, Kept>;

/** A member that carries several tags, narrowed to those among `Tags`. */
export type WithTags<Member, Key, Tags> = [
  { [Field in keyof Member]: Field extends Key ? Extract<Member[Field], Tags> : Member[Field] },
][0];
