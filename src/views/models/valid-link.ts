import type { MostContainerLevels } from '../../core/basics/depth-limits.js';
import type { FieldAt } from '../../core/basics/keys.js';
import type { NonObject } from '../../core/basics/primitive.js';
import type { Quoted } from '../../core/errors/mistake.js';
import type { KindToWalk } from '../../core/kinds/kind-to-walk.js';
import type { YieldOf } from '../../core/walk/iterables.js';
import type { ObjectsInsideOrYielded } from '../../core/walk/objects-inside.js';
import type { IsAny } from '../../everyday/type-tests.js';
import type { ModelOf, NamesOf, TypeOfModel } from './any-model.js';
import type { FitsModelType, IsRecordOf, ModelsFor, ModelsOfExactType, ModelsThatHide } from './match.js';

/** Refuses a link unless the field holds something of a linked model, and beside that only primitives and leaves. */
export type LinkMistake<Field, Link, Key> = [Link] extends [ModelOf]
  ? IsAny<Field | TypeOfModel<Link>> extends true
    ? never
    : [true, LinkVerdicts<ObjectsInsideOrYielded<Field>, Link>] extends [
          LinkVerdicts<ObjectsInsideOrYielded<Field>, Link>,
          true,
        ]
      ? never
      : `Field ${Quoted<Key>} does not hold the type of its model. Link a model of what it holds`
  : `Field ${Quoted<Key>} is linked to something that is no model. Write Model<T>`;

/**
 * Whether each object is related to the link, looking through records as a view will. `Levels` ends a cycle.
 * `LinkVerdicts<User | { other: 1 }, UserModel>` gives `true | false`.
 */
type LinkVerdicts<T, Link, Levels extends unknown[] = []> = T extends unknown
  ? [ModelsOfExactType<T, Link>] extends [never]
    ? [ModelsFor<T, Link, 'get', {}>] extends [never]
      ? [KindToWalk<T>, IsRecordOf<T, Link>] extends ['data', true]
        ? Levels['length'] extends MostContainerLevels
          ? never
          : LinkVerdicts<ObjectsInsideOrYielded<T[keyof T]>, Link, [...Levels, unknown]>
        : Levels['length'] extends MostContainerLevels
          ? never
          : LinkVerdicts<ObjectsInsideOrYielded<YieldOf<T>>, Link, [...Levels, unknown]>
      : true extends IsRelated<T, Link>
        ? true
        : KindToWalk<T> extends 'data'
          ? false
          : never
    : true
  : never;

/** A part of the model, the model with more beside it, or anything with one of its secrets. */
type IsRelated<T, Model> = Model extends unknown ? IsRelatedTo<T, TypeOfModel<Model>, ModelsThatHide<T, Model>> : never;

type IsRelatedTo<T, Member, Hider> = Member extends NonObject
  ? false
  : true extends FieldsClash<T, Member, NamesOf<T> & NamesOf<Member>>
    ? false
    : [Hider] extends [never]
      ? FitsModelType<NamesOf<T>, Member, true>
      : true;

/** Whether two fields of one name can hold no common value, as a `string` and a `number` cannot. */
type FieldsClash<T, Member, Key> = Key extends unknown
  ? [FieldAt<T, Key> & FieldAt<Member, Key> & {}] extends [never]
    ? [FieldAt<T, Key> & {}] extends [never]
      ? false
      : true
    : false
  : never;
