/*
 * Takes members of a union one at a time. Their order is the compiler's, so no result may depend on which they are.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { OneLess } from '../core/basics/depth-limits.js';
import type { AsOverloads } from '../everyday/unions.js';

/** Any one member of a union: the members become overloads, of which inference reads the last. */
export type AnyOneMember<Union> = AsOverloads<Union> extends () => infer Last ? Last : never;

/** At most `Count` members of a union of paths. `FewOf<'a' | 'b' | 'c', 2>` is two of them. */
export type FewOf<Paths, Count extends number, One = AnyOneMember<Paths>> = [Paths] extends [never]
  ? never
  : Count extends 1
    ? One
    : One | FewOf<Exclude<Paths, One>, OneLess[Count]>;

export type HasMoreThan<Union, Count, Counted extends unknown[] = []> = [Union] extends [never]
  ? false
  : Counted['length'] extends Count
    ? true
    : HasMoreThan<WithoutMember<Union, AnyOneMember<Union>>, Count, [...Counted, unknown]>;

type WithoutMember<Each, One> = Each extends unknown ? (IsSameType<Each, One> extends true ? never : Each) : never;
