import type { HeldObjects } from '../deep/inside.js';
import type { KindOf } from '../deep/kind-of.js';
import type { IsAny } from '../internal/compare.js';
import type { FieldAt } from '../internal/keys.js';
import type { Quoted } from '../internal/mistake.js';
import type { Primitive } from '../internal/primitive.js';
import type { ModelOf, TypeOf } from './any-model.js';
import type { NamesOf } from './candidates.js';
import type { Fits, Hiding, IsRecordOf, ModelsFor, OwnAmong } from './match.js';

/** Refuses a link unless the field holds something of a linked model, and beside that only primitives and leaves. */
export type LinkMistake<Field, Link, Key> = [Link] extends [ModelOf]
  ? IsAny<Field | TypeOf<Link>> extends true
    ? never
    : [true, Verdicts<HeldObjects<Field>, Link>] extends [Verdicts<HeldObjects<Field>, Link>, true]
      ? never
      : `Field ${Quoted<Key>} does not hold the type of its model. Link a model of what it holds`
  : `Field ${Quoted<Key>} is linked to something that is no model. Write Model<T>`;

/** Whether each object is related to the link, looking through records as a view will. `Levels` ends a cycle. */
type Verdicts<T, Link, Levels extends unknown[] = []> = T extends unknown
  ? [OwnAmong<T, Link>] extends [never]
    ? [ModelsFor<T, Link, 'get', {}>] extends [never]
      ? [KindOf<T>, IsRecordOf<T, Link>] extends ['data', true]
        ? Levels['length'] extends 8
          ? never
          : Verdicts<HeldObjects<T[keyof T]>, Link, [...Levels, unknown]>
        : never
      : true extends IsRelated<T, Link>
        ? true
        : KindOf<T> extends 'data'
          ? false
          : never
    : true
  : never;

/** A part of the model, the model with more beside it, or anything with one of its secrets. */
type IsRelated<T, Model> = Model extends unknown ? IsRelatedTo<T, TypeOf<Model>, Hiding<T, Model>> : never;

type IsRelatedTo<T, Member, Hider> = Member extends Primitive
  ? false
  : true extends Clashes<T, Member, NamesOf<T> & NamesOf<Member>>
    ? false
    : [Hider] extends [never]
      ? Fits<NamesOf<T>, Member, true>
      : true;

/** Whether two fields of one name can hold no common value, as a `string` and a `number` cannot. */
type Clashes<T, Member, Key> = Key extends unknown
  ? [FieldAt<T, Key> & FieldAt<Member, Key> & {}] extends [never]
    ? [FieldAt<T, Key> & {}] extends [never]
      ? false
      : true
    : false
  : never;
