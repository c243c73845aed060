/*
 * The fields that a table of policies, or any table of a union, singles out.
 */

import type { IsAny } from '../../everyday/type-tests.js';

export type Mode = 'get' | 'create' | 'patch';

/** What a policy may say of a field in one mode. */
export type Presence = 'forbidden' | 'optional' | 'required';

/** The four views: the three modes of a policy, and the free-form `View`. */
export type ViewName = Mode | 'view';

/** The shorthands that forbid a field in each mode. */
export interface ForbiddingShorthands {
  get: 'writeOnly' | 'hidden';
  create: 'readOnly' | 'hidden';
  patch: 'readOnly' | 'hidden';
}

/** The fields whose policy in one mode is `Wanted`. */
export type KeysWhere<Policies, InMode extends Mode, Wanted extends Presence> = Policies extends unknown
  ? KeysOfTable<Policies, keyof Policies, InMode, Wanted>
  : never;

type KeysOfTable<
  Policies,
  Key extends keyof Policies,
  InMode extends Mode,
  Wanted extends Presence,
> = Key extends unknown
  ? Wanted extends ([Policies[Key]] extends [never] ? 'forbidden' : PolicyIn<Policies[Key], InMode>)
    ? Key
    : never
  : never;

export type PolicyIn<Policy, InMode extends Mode> = Policy extends { [Key in InMode]: infer Written }
  ? Written
  : Policy extends ForbiddingShorthands[InMode] | { access: ForbiddingShorthands[InMode] }
    ? 'forbidden'
    : never;

/** The fields that `Audience` may not have in one mode, by a policy or by a list of readers or writers. */
export type KeysForbiddenIn<Policies, InMode extends Mode, Audience> =
  | KeysWhere<Policies, InMode, 'forbidden'>
  | RestrictedKeys<Policies, InMode extends 'get' ? 'readers' : 'writers', Audience>;

export type RestrictedKeys<Policies, List extends string, Audience> = Policies extends unknown
  ? KeysClosedTo<Policies, KeysWith<Policies, List>, List, Audience>
  : never;

/** Every one of several audiences must be on the list, and no audience is on none. */
type KeysClosedTo<Policies, Key, List extends string, Audience> = Key extends unknown
  ? [Audience] extends [never]
    ? Key
    : [Audience, IsAny<Audience>] extends [GivenInPolicies<Policies, Key, List>, false]
      ? never
      : Key
  : never;

/** The fields whose policy has a `Word`, such as `model`. */
export type KeysWith<Policies, Word> = Policies extends unknown
  ? KeysOfTableWith<Policies, keyof Policies, Word>
  : never;

type KeysOfTableWith<Policies, Key extends keyof Policies, Word> = Key extends unknown
  ? Word extends KeysOfPolicy<Policies[Key]>
    ? Key
    : never
  : never;

/** The fields whose policy is an object, whatever its keys. */
export type DetailedKeys<Policies> = Policies extends unknown ? DetailedKeysOfTable<Policies, keyof Policies> : never;

type DetailedKeysOfTable<Policies, Key extends keyof Policies> = Key extends unknown
  ? Policies[Key] extends string
    ? never
    : Key
  : never;

type KeysOfPolicy<Policy> = Policy extends string ? never : keyof Policy;

/** What the policies of the fields `Keys` give for one word: their models, or their readers. */
export type GivenInPolicies<Policies, Keys, Word extends string> = Policies extends unknown
  ? Keys extends keyof Policies
    ? ValueInPolicy<Policies[Keys], Word>
    : never
  : never;

type ValueInPolicy<Policy, Word> = Policy extends string
  ? never
  : Word extends keyof Policy
    ? Exclude<Policy[Word], undefined>
    : never;
