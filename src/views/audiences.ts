import type { Objects } from '../deep/inside.js';
import type { IsAmong } from '../internal/compare.js';
import type { Near } from '../internal/near.js';
import type { Option } from '../internal/option.js';
import type { Settled, Stage } from '../internal/stage.js';
import type { ModelOf, PartsOf } from './any-model.js';
import type { PoliciesOf, SettingsOf } from './inheritance.js';
import type { Given, PolicedKeys } from './policy-keys.js';

/** The readers and writers that the models in `Source` name, or any model that they lead to. */
export type Audiences<Source> = Settled<Gathered<Source>, Stage<PartsOf<Source>>> & string;

interface Gathered<in out Source> {
  known: Named<Reached<Extract<Objects<Source>, ModelOf>>>;
}

type Named<Models> = InEveryPolicy<PoliciesOf<Models>, 'readers' | 'writers'>;

type InEveryPolicy<Policies, Word extends string> = Policies extends unknown
  ? Given<Policies, PolicedKeys<Policies>, Word>
  : never;

/** These models, and all that their links and settings lead to. */
export type WithLinkedModels<Models> = Linked<Models>[Stage<PartsOf<Models>>];

interface Linked<in out Models> {
  known: Reached<Models>;
  generic: ModelOf;
}

type Reached<Models, Seen = never> =
  IsAmong<Models, Seen> extends true
    ? Seen
    : Reached<InEveryPolicy<PoliciesOf<Models>, 'model'> | ListedIn<SettingsOf<Models>>, Seen | Models>;

type ListedIn<Settings> = Settings extends unknown
  ? Option<Option<Settings, 'base', {}>, 'models'> | Option<Option<Settings, 'defaults', {}>, 'models'>
  : never;

/**
 * An audience that no policy names is one with no rights, such as a guest. Only one that is a slip of one letter away
 * from a `Known` one is refused. Short and numbered names are too alike to tell.
 */
export type AudienceMistakes<Audience, Known> = Audience extends Known | `${string}${Digit}${string}`
  ? never
  : Audience extends `${infer _First}${infer _Second}${infer _Third}${infer _Fourth}${string}`
    ? `Unknown audience '${Audience}'. Did you mean '${Near<Audience, Known>}'?`
    : never;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
