import type { Anonymous, Flat } from '../core/basics/flat.js';
import type { Spellings } from '../core/basics/keys.js';
import type { Mistake, Quoted, Refuse } from '../core/errors/mistake.js';
import type { WhileGeneric } from '../core/generic/while-generic.js';
import type { AnyFunction, Overflow } from './call-signatures.js';
import type { ConstructorLists, ConstructorMistakes } from './constructor-parameters-of.js';
import type { List } from './overload-slots.js';
import type { ParameterLists } from './parameters-of.js';

/**
 * The parameters of a function, a class or a parameter list, as an object. A type cannot read parameter labels, so you list the
 * `Names`, one for each parameter. Of several overloads, those with that many parameters answer.
 *
 * Use it to turn a call's arguments into an options object or a message.
 *
 * A rest parameter takes one name, and becomes an array. An optional parameter of a function also takes `undefined`.
 * That of a class becomes a plain optional field.
 *
 * @see {@link ParametersOf}, for the parameters as a list.
 * @example
 * ```ts
 * type Log = NamedParameters<(level: number, ...lines: string[]) => void, ['level', 'lines']>;
 * //=> { level: number; lines: string[] }
 * ```
 */
export type NamedParameters<
  Source extends (Function | List) & HasParameters<Source>,
  Names extends ParameterNames<Source> & DistinctNames<Names>,
> = [Source, Names] extends [unknown, unknown] ? NameEach<ListsOf<Source>, Names> : never;

/**
 * A name for each parameter: the constraint on the second argument of `NamedParameters`.
 *
 * Use it to pass such names through your own generics.
 *
 * @example
 * ```ts
 * type Names = ParameterNames<(city: string, zoom?: number) => void>;
 * //=> readonly [string, string]
 * ```
 */
export type ParameterNames<Source> = Source | false extends unknown
  ? Anonymous<NamesFor<ListsOf<Source>> | WhileGeneric<Source, readonly string[]>>
  : never;

/** What can be both called and constructed is read as a function. */
type ListsOf<Source> = Source extends List
  ? Source
  : Source extends AnyFunction
    ? ParameterLists<Source>
    : ExactlyOptional<ConstructorLists<Source>>;

/** An optional parameter of a class becomes a plain optional field, without the `undefined` that a call may pass. */
type ExactlyOptional<Given> = {
  [Index in keyof Given]: {} extends Pick<Given, Index>
    ? Index extends `${number}`
      ? Exclude<Given[Index], undefined>
      : Given[Index]
    : Given[Index];
};

type HasParameters<Source> = Refuse<[Source] extends [infer Given] ? SourceMistakes<Given> : never>;

type SourceMistakes<Source> = Source extends List | AnyFunction
  ? Overflow<Source>
  : Source extends Function
    ? ConstructorMistakes<Source>
    : never;

type NamesFor<Given> = Given extends unknown ? NameForEachSlot<ParameterSlots<Given>> : never;

type NameForEachSlot<Slots> = { readonly [Index in keyof Slots]: string };

/**
 * One `{ value }` for each parameter, optional if it is. A rest parameter is one value, an array.
 * `ParameterSlots<[1, ...2[]]>` gives `[{ value: 1 }, { value: 2[] }]`.
 */
type ParameterSlots<Given, Before extends unknown[] = [], After extends unknown[] = []> = Given extends readonly []
  ? [...Before, ...After]
  : Given extends readonly [infer First, ...infer Rest]
    ? ParameterSlots<Rest, [...Before, { value: First }], After>
    : Given extends readonly [...infer Start, infer Last]
      ? ParameterSlots<Start, Before, [{ value: Last }, ...After]>
      : '0' extends keyof Given
        ? Given extends readonly [unknown?, ...infer Rest]
          ? ParameterSlots<Rest, [...Before, { value?: Given[0] }], After>
          : never
        : [...Before, { value: Given }, ...After];

type NameEach<Given, Names> = Given extends unknown
  ? Names extends NamesFor<Given>
    ? NameSlots<ParameterSlots<Given>, Names>
    : never
  : never;

/** `NameSlots<[{ value: 1 }, { value?: 2 }], ['a', 'b']>` gives `{ a: 1; b?: 2 }`. */
type NameSlots<Slots, Names, Done = unknown> = [Slots, Names] extends [
  [infer Slot, ...infer OtherSlots],
  readonly [infer Name extends string, ...infer LaterNames],
]
  ? NameSlots<OtherSlots, LaterNames, Done & { [Key in keyof Slot as Name]: Slot[Key] }>
  : Flat<Done>;

type DistinctNames<Names> = Refuse<[Names] extends [infer Given] ? RepeatedName<Given> : never>;

type RepeatedName<Names, Seen = never> = [Names] extends [readonly [infer Name, ...infer Rest]]
  ? [Name] extends [Seen]
    ? Mistake<`The name ${Quoted<Name>} is used twice`, 'Give each parameter its own'>
    : RepeatedName<Rest, Seen | Spellings<Name>>
  : never;
