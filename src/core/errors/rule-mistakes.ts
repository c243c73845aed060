/*
 * The checks that every rule of the user's own shares. A rule has slots, which the user fills in, and inputs, which the
 * walk fills in.
 */

import type { IsAny, IsUnion } from '../../everyday/type-tests.js';
import type { IsRequiredKey } from '../basics/keys.js';
import type { Quoted, Refuse, UnknownKey } from './mistake.js';

/** The slots that a rule fills in. Those that it only inherits are optional. No slot is read, since it may name the rule. */
export type FilledSlots<Rule, Slots> = RequiredAmong<Rule, keyof Rule & keyof Slots>;

type RequiredAmong<T, Key extends keyof T> = Key extends unknown
  ? IsRequiredKey<T, Key> extends true
    ? Key
    : never
  : never;

/** The constraint of a rule. `Base` is the interface that rules extend, which has the `Slots` and the inputs. */
export type CheckedRule<Rule, Base, Slots, More = never> = Refuse<RuleMistakes<Rule, Base, Slots> | More, Slots | {}>;

export type RuleMistakes<Rule, Base, Slots> =
  IsAny<Rule> extends true
    ? 'A rule cannot be any. Write an interface, or a type literal'
    : IsUnion<Rule> extends true
      ? 'Give one rule, not a union'
      : [Rule, keyof Base] extends [AnyLiteral, keyof Rule | keyof Slots]
        ? 'A copy of a rule, as by Omit, no longer reads its inputs. Make the rule generic instead'
        : MemberMistakes<Rule, Base, Slots, keyof Rule>;

/** Only a literal or a mapped type has an implicit index signature. */
type AnyLiteral = { [key: symbol]: never };

type MemberMistakes<Rule, Base, Slots, Name extends keyof Rule> = Name extends keyof Slots
  ? Name extends FilledSlots<Rule, Slots>
    ? never
    : Slots[Name] extends Rule[Name]
      ? never
      : `The slot ${Quoted<Name>} is optional, and would be ignored. Remove the ?`
  : Name extends keyof Base
    ? Base[Name] extends Rule[Name]
      ? never
      : `${Quoted<Name>} is filled in for you, and is no slot. Read it as this[${Quoted<Name>}]`
    : UnknownKey<Rule, Name, 'slot', keyof Slots>;
