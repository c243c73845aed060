/*
 * Applies a rule to one function.
 *
 * 1. Read its overloads, and put them in the order in which a call tries them.
 * 2. Apply the rule to each.
 * 3. If none of them changed, keep the function. Otherwise join the new overloads and the function's own properties.
 */

import type { Flat } from '../core/basics/flat.js';
import type { FieldAt } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { FilledSlots } from '../core/errors/rule-mistakes.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsGeneric, UnlessGeneric } from '../core/generic/while-generic.js';
import type { KeysOnly } from '../core/kinds/private-members.js';
import type { Equals } from '../everyday/type-tests.js';
import type { InCallOrder } from './call-order.js';
import type { AnyConstructor, AnyFunction, CallSignatures } from './call-signatures.js';
import type { CallsOf, ConstructorsOf } from './construct-signatures.js';
import type { List } from './overload-slots.js';
import type { RuleFor } from './signature-change.js';
import type { NoListMessage, SignatureInputs, SignatureSlots } from './signature-rule.js';

/** What a walk knows of its change. Each answer is worked out once. */
export interface SignatureWalk<in out Change> {
  rule: RuleFor<Change>;
  slots: FilledSlots<this['rule'], SignatureSlots>;
  changesResultAlone: this['slots'] extends 'result' ? ('result' extends this['slots'] ? true : false) : false;
}

type AnySignatureWalk = Record<keyof SignatureWalk<unknown>, unknown>;

/**
 * A function with one signature and nothing else takes a short cut, at a fifth of the cost. The second marker reaches
 * the first slot only if exactly one signature follows it.
 */
export type ChangedFunction<F, Walk extends AnySignatureWalk> = Markers & F extends
  | AnyFunction
  | { (this: infer Marker extends string): unknown; (this: infer This, ...parameters: infer Given): infer Result }
  ? `${Marker}` | keyof F | Walk['changesResultAlone'] extends '~second' | true
    ? WithNewResult<F, This, Given, FieldAt<Walk['rule'] & SignatureInputs<Given, Result>, 'result'>, Walk>
    : OverloadsStages<F, Walk>[Stage<F, Walk['slots']>]
  : never;

/** A mark is compared as text, so that a `this` of type `any` does not pass for it. */
export interface Markers {
  (this: '~first'): unknown;
  (this: '~second'): unknown;
}

/** A function that may stay as it is, or that is a constructor too, takes the long way. */
type WithNewResult<F, This, Given extends List, New, Walk extends AnySignatureWalk> =
  UnlessGeneric<F extends AnyConstructor | ((...parameters: never) => New | '~other') ? true : false, Walk> extends true
    ? OverloadsStages<F, Walk>[Stage<F, Walk['slots']>]
    : Anything extends This
      ? (...parameters: Given) => New
      : (this: This, ...parameters: Given) => New;

interface OverloadsStages<in out F, in out Walk extends AnySignatureWalk> {
  known: Anything extends F ? F : WithChangedOverloads<F, InCallOrder<CallSignatures<F>>, Walk>;
  generic: Function;
}

/** `Old` is no list if there are too many overloads. */
type WithChangedOverloads<F, Old, Walk extends AnySignatureWalk> = Old extends unknown[]
  ? UnlessGeneric<[Refusals<Old[number], Walk>] extends [never] ? false : true, Walk> extends true
    ? Refusals<Old[number], Walk>
    : Rebuilt<F, { [Index in keyof Old]: ChangedSignature<Old[Index], Walk> }, Old, Walk>
  : Old;

/** `ChangedSignature<[unknown, [1, 2], 3], SignatureWalk<['omit', 1]>>` gives `[unknown, [2], 3]`. */
type ChangedSignature<Each, Walk extends AnySignatureWalk> = Each extends [infer This, infer Given, infer Result] | List
  ? [This, SlotOrKept<'parameters', Given, Given, Result, Walk>, SlotOrKept<'result', Result, Given, Result, Walk>]
  : never;

type SlotOrKept<Slot, Kept, Given, Result, Walk extends AnySignatureWalk> = Slot extends Walk['slots']
  ? FieldAt<Walk['rule'] & SignatureInputs<Given, Result>, Slot>
  : Kept;

/** A sentence for each overload whose new parameters cannot be written. */
export type Refusals<Each, Walk extends AnySignatureWalk> = 'parameters' extends Walk['slots']
  ? Each extends [unknown, infer Given, infer Result] | List
    ? RefusalOf<Walk['rule'] & SignatureInputs<Given, Result>>
    : never
  : never;

type RefusalOf<Applied> = '~refusal' extends keyof Applied
  ? Applied['~refusal']
  : UnlessGeneric<FieldAt<Applied, 'parameters'> extends List ? false : true, Applied> extends true
    ? NoListMessage
    : never;

type Rebuilt<F, New extends unknown[], Old extends unknown[], Walk extends AnySignatureWalk> =
  IsUnchanged<F, Old, New, Walk> extends true
    ? F
    : CallsOf<New> & ConstructorsOf<F> & (keyof F extends never ? unknown : Flat<F>);

/**
 * Whether `F` can stay. A result may only look unchanged, as that of a type guard or of `<T>(value: T) => T` does. Then
 * `F` promises more than the new overloads, and stays only if the rule would keep a narrower result too.
 */
type IsUnchanged<F, Old extends unknown[], New extends unknown[], Walk extends AnySignatureWalk> =
  IsGeneric<TypesIn<Old[number]>, Walk> extends true
    ? false
    : IsGeneric<TypesIn<New[number]>, Walk> extends true
      ? false
      : Equals<Old, New> extends true
        ? KeepsNarrowerResult<Old[number], Walk> extends true
          ? true
          : CallsOf<{ [Index in keyof New]: TakingAnything<New[Index]> }> & KeysOnly<F> & MakesAnything extends F
            ? true
            : false
        : false;

/** A signature that is built on a type parameter of the caller's cannot be compared, and is written anew. */
type TypesIn<Each> = Each extends [unknown, infer Given, infer Result] ? Given[number & keyof Given] | Result : never;

type TakingAnything<Each> = [unknown, any[], FieldAt<Each, 2>];

type KeepsNarrowerResult<Each, Walk extends AnySignatureWalk> = Each extends [unknown, infer Given, infer Result]
  ? Equals<SlotOrKept<'result', Narrower<Result>, Given, Narrower<Result>, Walk>, Narrower<Result>>
  : never;

/** A result with one more field, which no rule keeps by accident. */
type Narrower<Result> = [Result] extends [Promise<unknown>] ? Promise<{ '~more': Date }> : { '~more': Date };

type MakesAnything = new (...parameters: any[]) => never;
