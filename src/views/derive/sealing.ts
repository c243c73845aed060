/*
 * Where a view needs a `SealedObject`. `core/walk/inside-out.ts` says what that is for.
 */

import type { Option } from '../../core/basics/option.js';
import type { SealedObject } from '../../core/walk/inside-out.js';
import type { FlagValue } from '../models/option-values.js';
import type { ViewName } from '../models/policy-keys.js';

/** Whether the view seals, by its own options or by the settings of a model that it may meet. */
export type SealsAnywhere<Options, Models> =
  true extends Option<Options, 'seal'> ? true : FlagValue<Models | Option<Options, 'models'>, {}, 'seal'>;

/**
 * Makes the seals below an object hold at any depth. The view of a sealed view is left as it is: in a type that holds a
 * view of itself, the levels would never end.
 */
export type AsSealedObject<View, Which extends ViewName, Options, Seal> = true extends Seal
  ? '~sealedBefore' extends keyof Options
    ? View
    : SealedObject<[Which, Options], View>
  : View;

export type KeepSealedBefore<Each, Options> = '~sealedBefore' extends keyof Each ? Options & SealedBefore : Options;

/** Marks a member that was a `SealedObject`. The view reads the object inside, whose fields wait on nothing. */
export interface SealedBefore {
  '~sealedBefore': true;
}
