import type { Unnamed } from '../objects/named.js';

/**
 * Gives a value the type `Target`, checked and never cast. It is how a value gets the name of a `Named` type.
 *
 * Use it to give a name to a value that has the right shape.
 *
 * **It hands back the same object, so a field that `Target` omits is still on it** and will show in `JSON.stringify`.
 * Use `exact` where that matters.
 *
 * @see {@link exact}, which also refuses extra keys.
 * @example
 * ```ts
 * type UserRef = PickNamed<{ id: string; name: string }, 'id', 'UserRef'>;
 * const ref: UserRef = from<UserRef>()({ id: 'u1' });
 * ```
 */
export function from<Target>(): (value: Unnamed<Target>) => Target {
  return (value) => value as Target;
}
