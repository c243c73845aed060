import type { InnerKindOf } from '../deep/kind-of.js';
import type { FieldAt, Present } from '../internal/keys.js';
import type { MapContainer } from '../internal/map-container.js';
import type { Option } from '../internal/option.js';
import type { Primitive } from '../internal/primitive.js';
import type { Step } from '../internal/step.js';
import type { RequiredKeys } from '../objects/required-keys.js';
import type { PoliciesOf, TypeOf } from './any-model.js';
import type { FieldPatch } from './field-patch.js';
import type { IsModelled } from './is-modelled.js';
import type { AnyPlan, Inherited, Plan, ViewKind } from './plan.js';
import type { LinkedKeys } from './policies.js';
import type { IsSealedKey, ViewOutline } from './view-outline.js';

/** A view of a model or of a plain type, each member of a union on its own. */
export type DeriveView<Source, Kind extends ViewKind, Options> = ViewOfMember<
  TypeOf<Source>,
  Kind,
  Plan<Source, Kind, Options>
>;

/**
 * One object of a linked model that has links of its own, in the view `Kind`. It is exported so that declaration
 * files can name the view of a recursive model.
 *
 * @example
 * ```ts
 * type User = { name: string; password: string };
 * type Author = LinkedView<User, Model<User, { password: 'writeOnly' }>, 'get', {}>;
 * //=> { name: string }
 * ```
 */
export type LinkedView<T, in out Source, in out Kind extends 'get' | 'create' | 'patch' | 'view', in out Options> = {
  [Key in keyof ViewOutline<T, Kind, Plan<Source, Kind, Options>>]: Field<T, Key, Kind, Plan<Source, Kind, Options>>;
};

type ViewOfMember<T, Kind, Fields extends AnyPlan> = unknown extends T
  ? T
  : T extends Primitive
    ? T
    : ViewObject<T, ViewOutline<T, Kind, Fields>, SpecialKeys<Kind, Fields>, Kind, Fields>;

/** Most fields are copied as they are, and only the `Special` ones pay for a look at the plan. */
type ViewObject<T, Keys, Special, Kind, Fields extends AnyPlan> = [
  { [Key in keyof Keys]: Key extends Special ? Field<T, Key, Kind, Fields> : FieldAt<T, Key> },
][0];

type SpecialKeys<Kind, Fields extends AnyPlan> = true extends
  | Fields['seal']
  | (Kind extends 'patch' ? Fields['explicit'] | Fields['nullClears'] : never)
  ? PropertyKey
  : Fields['linked'] | Fields['required'] | Fields['optional'];

type Field<T, Key, Kind, Fields extends AnyPlan> =
  IsSealedKey<Key, Fields> extends true
    ? never
    : Key extends Fields['required']
      ? Linked<Present<T, Key>, Key, Kind, Fields>
      : Kind extends 'patch'
        ? PatchField<T, Key, Fields>
        : Linked<FieldAt<T, Key>, Key, Kind, Fields>;

type PatchField<T, Key, Fields extends AnyPlan> = [true] extends [Fields['explicit']]
  ? FieldPatch<Linked<Present<T, Key>, Key, 'patch', Fields> | Clearing<T, Key, Fields>>
  : Linked<FieldAt<T, Key>, Key, 'patch', Fields> | Clearing<T, Key, Fields>;

/** `null`, if it may clear the field. */
type Clearing<T, Key, Fields extends AnyPlan> = Key extends Fields['optional']
  ? null
  : [true, false] extends [Fields['nullClears'], Key extends RequiredKeys<T> ? true : false]
    ? null
    : never;

type Linked<Value, Key, Kind, Fields extends AnyPlan> = Key extends Fields['linked']
  ? FollowLink<Value, FieldAt<FieldAt<Fields['policies'], Key>, 'model'>, Kind & ViewKind, Fields['inherited']>
  : Value;

/** Finds the model's objects in a field, through containers and records, and gives them the view. */
type FollowLink<Value, Source, Kind extends ViewKind, Options> = Value extends Primitive
  ? Value
  : IsModelled<Value, TypeOf<Source>> extends true
    ? LinkedKeys<PoliciesOf<Source>> extends never
      ? ViewOfMember<Value, Kind, Plan<Source, Kind, Options>>
      : LinkedView<Value, Source, Kind, Options>
    : InnerKindOf<Value> extends 'container'
      ? MapContainer<Value, ItemStep<Value, Source, Kind, Options>>
      : { [Key in keyof Value]: FollowLink<Value[Key], Source, Kind, Options> };

/** A patch replaces an array or a set whole, so its items are complete new values. */
type ItemStep<Container, Source, Kind extends ViewKind, Options> = [Kind, Container] extends [
  'patch',
  readonly unknown[] | ReadonlySet<unknown>,
]
  ? LinkStep<Source, 'create', Inherited<Option<Options, 'seal'>>>
  : LinkStep<Source, Kind, Options>;

interface LinkStep<Source, Kind extends ViewKind, Options> extends Step {
  output: FollowLink<this['input'], Source, Kind, Options>;
}
