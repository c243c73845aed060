import type { Anonymous } from '../core/basics/flat.js';
import type { ValueWhenPresent } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { CheckedRule } from '../core/errors/rule-mistakes.js';
import type { TypeLiteral } from '../core/kinds/form-of.js';
import type { AfterPositions } from '../core/walk/bare-list.js';
import type { ItemOf } from '../core/walk/step.js';

/**
 * What each kind of value becomes in a `MapDeep`. Extend it and fill in some slots. A slot may read `this['value']`,
 * `this['mapped']` and `this['item']`, and `field` also reads `this['key']`. A slot that is left out changes nothing.
 *
 * Use it for a derived type of your own, such as a tree of errors. A rule that reads nothing can be a type literal.
 *
 * @see {@link MapDeep}, which applies it.
 * @example
 * ```ts
 * interface Filter<Value> {
 *   equals?: Value;
 * }
 * interface Where extends DeepRule {
 *   leaf: Filter<this['value']>;
 *   object: Partial<this['mapped']>;
 *   list: this['item'];
 * }
 * type Query = MapDeep<{ rows: { due: Date }[] }, Where>;
 * //=> { rows?: { due?: Filter<Date> } }
 * ```
 */
export interface DeepRule extends DeepSlots {
  /** What the model has in this place. */
  value: unknown;
  /** What the walk would give in this place if the slot were left out. */
  mapped: unknown;
  /** The mapped item of a list, a map, a set or a promise. */
  item: MappedItem<this['mapped']>;
  /** The key of the field, in the slot `field`. */
  key: PropertyKey;
}

export interface DeepSlots {
  /** All the leaves of a union together, such as `Date | null`. Also `any`, `unknown`, and a type that holds any JSON. */
  leaf?: unknown;
  /** `null` and `undefined`. Without it they go along with any other leaf, and otherwise stay. */
  nullish?: unknown;
  /** Each function. Without it a function is a leaf. */
  function?: unknown;
  /** Each object with fields, or a record. */
  object?: unknown;
  /** Each array or tuple. */
  list?: unknown;
  /** Each `Map` or `ReadonlyMap`. Its keys stay as they are. */
  map?: unknown;
  /** Each `Set` or `ReadonlySet`. */
  set?: unknown;
  /** Each `Promise`. */
  promise?: unknown;
  /** Each field as a whole, after the other slots. The field keeps its key and its modifiers. */
  field?: unknown;
}

export type ValidDeepRule<Rule> = CheckedRule<
  [Rule] extends [infer Given] ? SharedLiteral<Given> : never,
  DeepRule,
  DeepSlots
>;

/** An optional element of a tuple adds no `undefined`. */
type MappedItem<Mapped> = [Anything] extends [Mapped]
  ? Mapped
  : Mapped extends readonly unknown[]
    ? '0' extends keyof Mapped
      ? ValueWhenPresent<Mapped, keyof Mapped & `${number}`> | AfterPositions<Mapped>[number]
      : Mapped[number]
    : ItemOf<Mapped>;

/**
 * One type for all the literals with the same slots. Each `{ leaf: boolean }` is otherwise a type of its own, whose walk
 * shares no work with the others, at several times the cost.
 */
export type SharedLiteral<Rule> = Rule extends TypeLiteral ? LiteralOf<SlotEntries<Rule, keyof Rule>> : Rule;

type SlotEntries<Rule, Slot extends keyof Rule> = Slot extends unknown ? [Slot, Rule[Slot]] : never;

type LiteralOf<Entries extends [PropertyKey, unknown]> = Anonymous<{ [Each in Entries as Each[0]]: Each[1] }>;
