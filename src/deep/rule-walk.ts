/*
 * What a `MapDeep` knows of its rule and its options, and how it reads a slot.
 */

import type { FieldAt } from '../core/basics/keys.js';
import type { Nullish } from '../core/basics/primitive.js';
import type { FilledSlots } from '../core/errors/rule-mistakes.js';
import type { TypeLiteral } from '../core/kinds/form-of.js';
import type { KindInField } from '../core/kinds/kind-in-field.js';
import type { KindInFieldUnder, KindUnder, NoOptions } from '../core/kinds/kind-under-options.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { DeepSlots, SharedLiteral } from './deep-rule.js';

/** Each answer is worked out once for a whole walk. */
export interface RuleWalk<in out Rule, in out Options, in out At extends 'top' | 'field' = 'field'> {
  rule: Rule;
  options: Options;
  /** At the top no optional field is read, since it may hold the very type that is being derived. */
  at: At;
  slots: FilledSlots<Rule, DeepSlots>;

  merges: Options extends { unions: 'merge' } ? true : false;
  /** Whether the fast path of the classification applies. */
  isPlainField: [At, NoOptions] extends ['field', Options] ? true : false;
  /** A type literal has no `this`, so its slots need no inputs. That saves a fifth of the cost. */
  isLiteral: Rule extends TypeLiteral ? true : false;
}

export type AnyRuleWalk = Record<keyof RuleWalk<unknown, unknown>, unknown>;

/** The kind of a member that is no `AlwaysLeaf`. */
export type KindInWalk<T, Walk extends AnyRuleWalk> = Walk['isPlainField'] extends true
  ? KindInField<T>
  : Walk['at'] extends 'top'
    ? KindUnder<T, Walk['options']>
    : KindInFieldUnder<T, Walk['options']>;

export type WalkAtTop<Rule, Options> = RuleWalk<SharedLiteral<Rule>, Options, 'top'>;

/** What one slot gives, or `Mapped` if the rule leaves it out. */
export type ApplySlot<Walk extends AnyRuleWalk, Slot, Value, Mapped> = Slot extends Walk['slots']
  ? ReadSlot<Walk, Slot, Value, Mapped>
  : Mapped;

export type ReadSlot<Walk extends AnyRuleWalk, Slot, Value, Mapped, Key = PropertyKey> = Walk['isLiteral'] extends true
  ? FieldAt<Walk['rule'], Slot>
  : FieldAt<Walk['rule'] & RuleInputs<Value, Mapped, Key>, Slot>;

/** `item` is not among them. The compiler reads at once what both sides of an intersection have, and a list may hold itself. */
interface RuleInputs<out Value, out Mapped, out Key> {
  value: Value;
  mapped: Mapped;
  key: Key;
}

/** What becomes of the leaves of one union. */
export type MappedLeaves<Values, Walk extends AnyRuleWalk> = 'nullish' extends Walk['slots']
  ? IsAny<Values> extends true
    ? ApplySlot<Walk, 'leaf', any, any>
    :
        | ApplyUnlessNever<Walk, 'leaf', Exclude<Values, Nullish>>
        | ApplyUnlessNever<Walk, 'nullish', Extract<Values, Nullish>>
  : ApplyUnlessNever<Walk, 'leaf', Values>;

type ApplyUnlessNever<Walk extends AnyRuleWalk, Slot, Value> = [Value] extends [never]
  ? never
  : Slot extends Walk['slots']
    ? ReadSlot<Walk, Slot, Value, Value>
    : Value;
