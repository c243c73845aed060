import type { Mistake, Refuse } from '../core/errors/mistake.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { TooManyOverloads } from './call-signatures.js';
import type { ConstructSignatures } from './construct-signatures.js';
import type { List } from './overload-slots.js';

/**
 * The parameter lists of every constructor overload of a class, abstract, private and protected ones included.
 *
 * Use it for a factory that passes its arguments to a class.
 *
 * @see {@link ParametersOf}, for a function.
 * @example
 * ```ts
 * declare class Pool {
 *   private constructor(url: string);
 *   private constructor(host: string, port: number);
 * }
 * type Arguments = ConstructorParametersOf<typeof Pool>;
 * //=> [url: string] | [host: string, port: number]
 * ```
 */
export type ConstructorParametersOf<Class extends Function & Constructible<Class>> = Class | false extends unknown
  ? ConstructorLists<Class>
  : never;

export type ConstructorLists<Class> =
  IsAny<Class> extends true
    ? unknown[]
    : Class extends unknown
      ? ConstructSignatures<Class> extends (infer Each extends List)[]
        ? Each
        : [ConstructSignatures<Class>]
      : never;

// No plain constraint admits a private constructor and refuses an ordinary function.
type Constructible<Class> = Refuse<[Class] extends [infer Given] ? ConstructorMistakes<Given> : never>;

export type ConstructorMistakes<Class> =
  IsAny<Class> extends true
    ? never
    : Class extends unknown
      ? ConstructSignatures<Class> extends []
        ? Mistake<'Not a constructor. Pass the class itself', 'typeof MyClass'>
        : Extract<ConstructSignatures<Class>, TooManyOverloads<32>>
      : never;
