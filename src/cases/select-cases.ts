import type { FieldAt, Remainder, Spellings } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { OnceKnown } from '../core/generic/while-generic.js';
import type { Discriminant, TagKeys } from './discriminant.js';

/** The members of `Union` whose name is in `Kept`. `Dropped` holds all the other names. */
export type SelectCases<Union, Key extends PropertyKey, Kept, Dropped> = SelectMembers<
  Union,
  Key,
  Kept,
  Kept | Tagged<Key, Kept>,
  NonObject | Tagged<Key, Dropped>
>;

/** A member of a string enum names the case that its value does. */
export type WithEnumValues<Names> = OnceKnown<Names, Names | `${Names & string}`, Names>;

/** The names among `All` that are not `Taken`. A number and a member of a numeric enum only match by assignability. */
export type OtherNames<All, Taken> = Taken & number extends never ? Remainder<All, Taken> : Exclude<All, Taken>;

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
  { [Field in keyof Member]: Field extends Spellings<Key> ? Extract<Member[Field], Tags> : Member[Field] },
][0];

/*
 * What generic code may read of the cases of a union that is a type parameter. The compiler judges a distributive type
 * by its parameter's constraint, one member at a time. A lone member cannot tell which of its keys is the discriminant,
 * so unless the key was given, a member stays if any key that could serve would keep it.
 */

/** The members that may be among the cases `Names`. `IsGuess` says that the key is not known yet. */
export type MayBeExtracted<Member, Names, Key, IsGuess> = Member extends NonObject
  ? OnceKnown<Member, Member & Names, never>
  : Member & {} & (IsGuess extends true
        ? OrAnyTag<TagKeys<Member>, TaggedAmong<Member, TagKeys<Member>, Names>>
        : TaggedAt<Member, Key, Names>);

type TaggedAt<Member, Key, Names> = Key extends keyof Member
  ? Tagged<Key, Names>
  : Key extends `${infer Head}.${infer Rest}`
    ? Tagged<Head, TaggedAt<unknown, Rest, Names>>
    : Tagged<Key & PropertyKey, Names>;

/** The members that may be left without the cases `Names`. */
export type MayRemain<Member, Names, Key, IsGuess> = Member extends NonObject
  ? OnceKnown<Member, Exclude<Member, Names>, never>
  : Member & {} & TaggedOtherwise<Member, IsGuess extends true ? Discriminant<Member> : Key & keyof Member, Names>;

/** A member with no literal tag may turn out to have any. */
type OrAnyTag<Keys, Shape> = [Keys] extends [never] ? unknown : Shape;

type TaggedAmong<Member, Key, Names> = Key extends PropertyKey ? TaggedIfAny<Key, FieldAt<Member, Key> & Names> : never;

type TaggedOtherwise<Member, Keys, Names, Key = Keys> = OrAnyTag<
  Keys,
  Key extends PropertyKey ? TaggedIfAny<Key, Exclude<FieldAt<Member, Key>, Names>> : never
>;

type TaggedIfAny<Key extends PropertyKey, Tags> = [Tags] extends [never] ? never : Tagged<Key, Tags>;
