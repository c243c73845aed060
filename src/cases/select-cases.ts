import type { Primitive } from '../core/basics/primitive.js';

/** The members of `Union` whose name is in `Kept`. `Dropped` holds all the other names. */
export type SelectCases<Union, Key extends PropertyKey, Kept, Dropped> = SelectMembers<
  Union,
  Key,
  Kept,
  Kept | Tagged<Key, Kept>,
  Primitive | Tagged<Key, Dropped>
>;

/** A union of bare literals has no key. */
export type Tagged<Key extends PropertyKey, Tags> = Key extends unknown ? { [Name in Key]: Tags } : never;

type SelectMembers<Member, Key, Kept, KeptShape, DroppedShape> = Member extends KeptShape
  ? Member
  : Member extends DroppedShape
    ? never
    : // An optional tag is in neither shape, whatever its value.
      [Extract<Member[Key & keyof Member], Kept>] extends [never]
      ? never
      : WithTags<Member, Key, Kept>;

/** A member that carries several tags, narrowed to those among `Tags`. */
export type WithTags<Member, Key, Tags> = [
  { [Field in keyof Member]: Field extends Key ? Extract<Member[Field], Tags> : Member[Field] },
][0];
