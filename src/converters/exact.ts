import type { Unnamed } from '../objects/named.js';
import type { NothingExtra } from './nothing-extra.js';

/**
 * Like `from`, but also refuses a value whose type has keys that `Target` lacks, at any depth, and an `undefined` that
 * `Target` does not declare. The error names the key.
 *
 * Use it before you send or store a value that must have no other field.
 *
 * **It hands back the same object and removes nothing.** It sees the value's static type only: a field that an earlier
 * annotation hid is still on the object.
 *
 * It also refuses a key that belongs to another case of a union. It does not look into `any`, or into a part of
 * `Target` that is `unknown`, `object` or another leaf.
 *
 * @see {@link from}, which allows extra keys, and {@link NoLeaks}, which looks only for secrets.
 * @example
 * ```ts
 * type Profile = { id: string; name: string };
 * const user = { id: 'u1', name: 'Ada', password: 'secret' };
 * const { password, ...profile } = user;
 * exact<Profile>()(profile);
 * // @ts-expect-error Extra key 'password'
 * exact<Profile>()(user);
 * ```
 */
export function exact<Target>(): Exact<Target> {
  return (value) => value as unknown as Target;
}

/**
 * A step for declaration files: the function that `exact` returns.
 *
 * @example
 * ```ts
 * export const toPoint: Exact<{ x: number }> = exact();
 * // @ts-expect-error Extra key 'y'
 * toPoint({ x: 1, y: 2 });
 * ```
 */
export type Exact<Target> = <
  // Without `NoInfer`, a method that returns `this` would have to return the `Value`, and a value that failed that would go unchecked.
  Value extends NoInfer<Unnamed<Target>>,
>(
  value: Value & NothingExtra<Value, Target>,
) => Target;
