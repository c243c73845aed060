/*
 * The objects on a path so far, for `Paths`. They are kept in a list of unions: first those that were entered at least
 * once, then those that were entered at least twice, and so on. The list has one place more than there may be `cycles`.
 */

import type { IsAmong } from '../core/basics/compare.js';

export type NothingSeen<Cycles, Seen extends unknown[] = []> = Seen['length'] extends Cycles
  ? [...Seen, never]
  : NothingSeen<Cycles, [...Seen, never]>;

/** Each of the `Objects` moves up one place. */
export type AfterEntering<Seen, Objects> = Seen extends [infer Here, ...infer Above]
  ? [Here | Objects, ...AfterEntering<Above, MembersSeen<Objects, Here>>]
  : [];

/** The objects that may not be entered again. */
export type Exhausted<Seen> = Seen extends [...unknown[], infer Last] ? Last : never;

export type IsSeen<T, Seen> = [MembersSeen<T, Seen>] extends [never] ? false : true;

type MembersSeen<T, Seen> = T extends Seen ? (IsAmong<T, Seen> extends true ? T : never) : never;

export type MembersNotSeen<T, Seen> = T extends Seen ? (IsAmong<T, Seen> extends true ? never : T) : T;
