import type { Anonymous } from '../internal/anonymous.js';
import type { OptionMistakes } from '../internal/checked.js';
import type { Mistake, Refuse, Unknown } from '../internal/mistake.js';
import type { ModelSettings, PatchViewOptions } from './view-options.js';

/** The constraint of a view's options argument. */
export type CheckedView<Options, Allowed> = Anonymous<
  Refuse<[Options] extends [infer Given] ? Mistakes<Given, Allowed> : never> & Allowed
>;

/** The constraint of a model's settings. */
export type ValidSettings<T, Settings> = Anonymous<
  Refuse<[Settings] extends [infer Given] ? SettingMistakes<T, Given, keyof Given> : never> & ModelSettings<T>
>;

type SettingMistakes<T, Settings, Name extends keyof Settings> = Name extends keyof ModelSettings<T>
  ? Mistakes<NonNullable<Settings[Name]>, PatchViewOptions<T>>
  : Unknown<Name, 'setting', keyof ModelSettings<T>>;

type Mistakes<Options, Allowed> =
  | OptionMistakes<Options, Allowed>
  | ('fields' | 'omit' extends keyof Options ? Mistake<`Give 'fields' or 'omit'`, 'not both'> : never);
