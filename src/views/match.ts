/*
 * Which models an object takes. Objects are matched by the names of their fields, since a query changes the rest.
 */

import type { RegisteredLeaf } from '../deep/atom.js';
import type { FormOf } from '../deep/form-of.js';
import type { KindOf } from '../deep/kind-of.js';
import type { IsAmong } from '../internal/compare.js';
import type { NameKey } from '../internal/keys.js';
import type { Option } from '../internal/option.js';
import type { Primitive } from '../internal/primitive.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { RequiredKeys } from '../objects/required-keys.js';
import type { TypeOf } from './any-model.js';
import type { Candidates, NamesOf, SpreadFrom } from './candidates.js';
import type { PoliciesOf } from './inheritance.js';
import type { KeysForbiddenIn, Mode } from './policy-keys.js';

/** The models of an object that is no container. A written `Link` wins; `never` leaves the object as it is. */
export type ModelsFor<T, Link, Kind, Options> = [Link] extends [never]
  ? Listed<T, Option<Options, 'models'>, Option<Options, '~near'>, ModeOf<Kind, Options>, Option<Options, 'leaves'>>
  : Or<OwnAmong<T, Link>, Linked<T, Link, Option<Options, 'leaves'>>>;

type Or<First, Second> = [First] extends [never] ? Second : First;

/** The policies that say which fields are secrets to a view. */
type ModeOf<Kind, Options> = Kind extends Mode ? Kind : 'read' extends Option<Options, 'preset'> ? 'get' : 'create';

type Linked<T, Link, Leaf> =
  KindOf<T, Leaf> extends 'data'
    ? IsRecordOf<T, Link> extends true
      ? never
      : Or<Explaining<T, Link, Fitting<T, Link, true>>, Link>
    : IsEntity<T, Leaf> extends true
      ? Explaining<T, Link, Fitting<T, Link, true>>
      : Guarding<T, Link>;

/** The models that fit, and any other that knows a field which those do not. */
type Explaining<T, Link, Fit> = Fit | Knowing<Exclude<NamesOf<T>, KeysOf<TypeOf<Fit>>>, Link>;

type Listed<T, Models, Near, InMode extends Mode, Leaf> = Models | Near | false extends false
  ? never
  : ListedAmong<T, Candidates<NamesOf<T>, Models | Near>, Models | Near, Near, InMode, Leaf>;

type ListedAmong<T, Likely, Models, Near, InMode extends Mode, Leaf> = [OwnAmong<T, Likely>] extends [never]
  ? 'data' extends KindOf<T, Leaf> | (IsEntity<T, Leaf> extends true ? 'data' : never)
    ? Fitting<T, Likely, InMode extends 'get' ? true : false> | SpreadFrom<NamesOf<T>, Models, InMode> | Hiding<T, Near>
    : Guarding<T, Likely>
  : OwnAmong<T, Likely>;

/** An instance that is a leaf only for its private members may well be a row. */
type IsEntity<T, Leaf> = T extends Leaf | RegisteredLeaf | Function ? false : FormOf<T> extends 'fields' ? true : false;

/** Any other leaf stays whole, unless it is a value of the model's type with one of its secrets. */
type Guarding<T, Models> = Models extends unknown ? (T extends TypeOf<Models> ? Hiding<T, Models> : never) : never;

/** The models whose type is exactly `T`, or has it as a member. */
export type OwnAmong<T, Models> = Models extends unknown
  ? IsAmong<T, TypeOf<Models>> extends true
    ? Models
    : true extends IsAlike<T, TypeOf<Models>>
      ? Models
      : never
  : never;

type IsAlike<T, Member> = Member extends Primitive
  ? false
  : [keyof T, keyof Member] extends [keyof Member | NameKey, keyof T | NameKey]
    ? [T, Member] extends [Member, T]
      ? true
      : false
    : false;

/** The models whose required fields `T` has, and with `Parts` also those that have all the fields of `T`. */
export type Fitting<T, Models, Parts> = Models extends unknown
  ? true extends Fits<NamesOf<T>, TypeOf<Models>, Parts>
    ? Models
    : never
  : never;

export type Fits<Names, Member, Parts> = Member extends Primitive
  ? false
  : [Names & NamesOf<Member>] extends [never]
    ? false
    : [RequiredKeys<Member>] extends [Names]
      ? true
      : [Names] extends [NamesOf<Member>]
        ? Parts
        : false;

/** The models that keep a field of `T` from some reader. */
export type Hiding<T, Models> = Models extends unknown
  ? [NamesOf<T> & KeysForbiddenIn<PoliciesOf<Models>, 'get', never>] extends [never]
    ? never
    : Models
  : never;

/** The models that have a field with one of the `Names`. */
export type Knowing<Names, Models> = Models extends unknown
  ? [Names & NamesOf<TypeOf<Models>>] extends [never]
    ? never
    : Models
  : never;

/** Whether `T` is a table of a link's objects, with an index signature or fixed keys, and not one of them. */
export type IsRecordOf<T, Link> = [Knowing<NamesOf<T>, Link>] extends [never]
  ? [Exclude<T[keyof T], Primitive>] extends [never]
    ? [NamesOf<T>] extends [never]
      ? true
      : false
    : [NamesOf<T>] extends [never]
      ? true
      : { [Key in keyof T]: Required<T>[keyof T] } extends T
        ? true
        : false
  : false;
