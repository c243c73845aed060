import type { Anything } from '../core/basics/primitive.js';
import type { Mistake, Refuse } from '../core/errors/mistake.js';
import type { Equals, IsAny } from '../everyday/type-tests.js';
import type { FewSlots, List, ManySlots, MostSlots } from './overload-slots.js';

/**
 * Any function: the constraint to use when you pass one through your own generics.
 *
 * It cannot be called. To call a function, constrain it with `(...given: any[]) => any`.
 *
 * @example
 * ```ts
 * type FirstArgument<F extends AnyFunction> = ParametersOf<F>[0];
 * type City = FirstArgument<(city: string) => void>;
 * //=> string
 * ```
 */
export type AnyFunction = (...parameters: never) => unknown;

/** One overload: its `this`, its parameters and its return type. */
export type Signature = [self: unknown, parameters: List, result: unknown];

/** The overloads of one function as a list of `Signature`, in order; or `TooManyOverloads`. */
export type CallSignatures<F> =
  IsAny<F> extends true
    ? [[unknown, unknown[], any]]
    : FewSlots<Started<F>> extends [[unknown, Start, unknown], ...infer Rest]
      ? AfterStart<Rest, [unknown, Start, unknown]>
      : ManySlots<Started<F>> extends [[unknown, Start, unknown], ...infer Rest]
        ? AfterStart<Rest, [unknown, Start, unknown]>
        : MostSlots<Started<F>> extends [[unknown, Start, unknown], ...infer Rest]
          ? AfterStart<Rest, [unknown, Start, unknown]>
          : TooManyOverloads;

/** The constraint that refuses a function with more overloads than there are slots. */
export type WithinOverloadLimit<F> = Refuse<[F] extends [infer Given] ? Overflow<Given> : never>;

export type Overflow<F> = F extends AnyFunction ? Extract<CallSignatures<F>, TooManyOverloads> : never;

type Started<F> = ((...parameters: Start) => unknown) & F;

/** The second member spares the test, which would wait on parameters that are a type parameter. */
export type ToFunction<Each> = Each extends [infer This, infer Given extends List, infer Result] | List
  ? Anything extends This
    ? (...parameters: Given) => Result
    : (this: This, ...parameters: Given) => Result
  : never;

export type AnyConstructor = abstract new (...parameters: never) => unknown;

/** The parameters of the marker signature. */
export type Start = [marker: '~start'];

/** The slots after the last copy of the marker. `AfterStart<[0, 0, 'a', 'b'], 0>` gives `['a', 'b']`. */
export type AfterStart<Slots, Marker> = Slots extends [infer First, ...infer Rest]
  ? Equals<First, Marker> extends true
    ? AfterStart<Rest, Marker>
    : Slots
  : [];

export type TooManyOverloads<Most = 150> = Mistake<'Too many overloads. The most that can be read is', Most>;
