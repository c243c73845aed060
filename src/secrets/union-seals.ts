/*
 * A value fits a union if it fits any member. So a row with a secret could pass for a clean member that has fewer
 * fields, and that member must refuse the secret too. `{ id: 1 } | { id: 1; hash: string }` gets a seal in both members.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { TakenByAll } from '../everyday/unions.js';
import type { FormForSecrets } from './forms.js';
import type { AnyRedaction, IsClean, Redaction, RedactionBelow, TargetFor } from './redaction.js';

/** The walk of `redact.ts`, passed in as a type-level function, since that file imports this one. */
export interface RedactionStep {
  input: unknown;
  walk: unknown;
  output: unknown;
}

type RedactedBy<Again extends RedactionStep, Value, Walk> = (Again & { input: Value; walk: Walk })['output'];

/** Whether a value has one object member at most. Inferring the rest of the union costs a fifth of `IsUnion`. */
export type HasOneObjectMember<Member, Whole> = Member extends NonObject
  ? true
  : Whole | false extends Member | infer Rest
    ? Rest | false extends NonObject
      ? true
      : false
    : false;

export type LeakingMembers<Value, Walk extends AnyRedaction> = Value extends unknown
  ? IsClean<Value, Walk> extends true
    ? never
    : Value
  : never;

export type SealsOfOtherMembers<Member, Other, Walk extends AnyRedaction, Again extends RedactionStep> = TakenByAll<
  Other extends unknown
    ? (seals: CouldPassFor<Other, Member, Walk, Again> extends true ? SealsOf<Other, Walk, Again> : unknown) => void
    : never
>;

/** The member is redacted `~alone` for this, since its real fields may be waiting for the answer. */
type CouldPassFor<Other, Member, Walk extends AnyRedaction, Again extends RedactionStep> =
  IsSameType<Other, Member> extends true
    ? false
    : Other extends RedactedBy<Again, Member, Redaction<Walk['models'], Walk['options'] & { '~alone': true }, false>>
      ? true
      : false;

/**
 * Refuses the leaks of a value, and demands nothing else of an object.
 * `SealsOf<User, Walk, RedactionStep>` gives `object & { hash?: never }`.
 */
export type SealsOf<Value, Walk extends AnyRedaction, Again extends RedactionStep> = Value extends NonObject
  ? Value
  : Value extends readonly (infer Item)[]
    ? readonly SealsOf<Item, Walk, Again>[]
    : FormForSecrets<Value> extends 'object'
      ? object & SealsOfFields<Value, TargetFor<Value, Walk>['sealed'], Walk, Again>
      : RedactedBy<Again, Value, Walk>;

type SealsOfFields<T, Sealed, Walk extends AnyRedaction, Again extends RedactionStep> = [
  {
    [Key in keyof T as Key extends Sealed
      ? Key
      : IsClean<T[Key], RedactionBelow<Walk, Key>> extends true
        ? never
        : Key]?: Key extends Sealed ? never : SealsOf<T[Key], RedactionBelow<Walk, Key>, Again>;
  },
][0];
