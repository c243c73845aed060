import type { TrueOnceKnown } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Settled, Stage } from '../core/generic/stage.js';
import type { IsGeneric } from '../core/generic/while-generic.js';
import type { IsEnteredAtTop } from '../core/kinds/kind-to-walk.js';
import type { KindUnder, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { ValidDeepRule } from './deep-rule.js';
import type { MapDeepOptions, MappedContainer, MappedFields, MappedObject, TupleElements } from './map-deep.js';
import type { MergedObjects } from './merged-objects.js';
import type { AnyRuleWalk, WalkAtTop } from './rule-walk.js';

/**
 * As `MapDeep`, but `T` itself goes to no slot, and is entered even if it is an instance of a class. So the result has
 * the keys of `T`.
 *
 * Use it where generic code must build the result or index it, or for the members of a class. A type parameter is
 * taken for an object with fields, as by `Partial`, even if it turns out to be a date or a map.
 *
 * @see {@link MapDeep}, which gives `T` to a slot too.
 * @example
 * ```ts
 * interface Messages extends DeepRule {
 *   leaf: string;
 *   object: this['mapped'] | string;
 * }
 * type Errors = MapFields<{ home: { zip: number } }, Messages>;
 * //=> { home: { zip: string } | string }
 * ```
 */
export type MapFields<
  T extends NotModel<T>,
  Rule extends ValidDeepRule<Rule>,
  Options extends Checked<Options, MapDeepOptions> = {},
> =
  TrueOnceKnown<
    IsPlainlyMapped<T, Rule, Options> extends true ? never : TupleElements<T> | Rule | Options
  > extends infer Known
    ? Known extends true
      ? IsPlainlyMapped<T, Rule, Options> extends true
        ? MappedFields<T, WalkAtTop<Rule, Options>>
        : Settled<MapFieldsStages<T, WalkAtTop<Rule, Options>>, Stage<T>>
      : MappedFields<T, WalkAtTop<Rule, Options>>
    : never;

/** A type parameter is mapped at once, since only then does the compiler know that the result has just its keys. */
type IsPlainlyMapped<T, Rule, Options> = Options extends { unions: 'merge' }
  ? false
  : IsGeneric<T, TrueOnceKnown<Rule>>;

interface MapFieldsStages<in out T, in out Walk extends AnyRuleWalk> {
  known: [Anything] extends [T] ? T : EachOfFields<ObjectsAskedFor<T, Walk>, Walk> | OthersAtTop<T, Walk>;
}

/** An instance is entered too, since it was asked for by name. */
type ObjectsAskedFor<T, Walk extends AnyRuleWalk> = T extends Function
  ? never
  : IsEnteredAtTop<T, ListedLeaf<Walk['options']>, 'instance'> extends true
    ? T
    : never;

type EachOfFields<Objects, Walk extends AnyRuleWalk> = [Objects] extends [never]
  ? never
  : EachMappedObject<Walk['merges'] extends true ? MergedObjects<Objects> : Objects, Walk>;

type EachMappedObject<T, Walk extends AnyRuleWalk> = T extends unknown ? MappedObject<T, Walk> : never;

/** A container has its items mapped, and a leaf stays. */
type OthersAtTop<T, Walk extends AnyRuleWalk> = T extends unknown
  ? [ObjectsAskedFor<T, Walk>] extends [never]
    ? KindUnder<T, Walk['options']> extends 'container'
      ? MappedContainer<T, Walk>
      : T
    : never
  : never;
