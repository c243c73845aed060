import type { IsAmong } from '../../core/basics/compare.js';
import type { KeysOfEach } from '../../core/basics/keys.js';
import type { Option } from '../../core/basics/option.js';
import type { SimilarWords } from '../../core/errors/mistake.js';
import type { Settled, Stage } from '../../core/generic/stage.js';
import type { ObjectsInside } from '../../core/walk/objects-inside.js';
import type { Digit } from '../../everyday/in-convention.js';
import type { ModelArguments, ModelOf } from './any-model.js';
import type { PoliciesOf, SettingsOf } from './inheritance.js';
import type { GivenInPolicies } from './policy-keys.js';

/** The readers and writers that the models in `Source` name, or any model that they lead to. */
export type Audiences<Source> = Settled<AudiencesStages<Source>, Stage<ModelArguments<Source>>> & string;

interface AudiencesStages<in out Source> {
  known: AudiencesNamedBy<ReachableModels<Extract<ObjectsInside<Source>, ModelOf>>>;
}

type AudiencesNamedBy<Models> = InEveryPolicy<PoliciesOf<Models>, 'readers' | 'writers'>;

type InEveryPolicy<Policies, Word extends string> = Policies extends unknown
  ? GivenInPolicies<Policies, KeysOfEach<Policies>, Word>
  : never;

/** These models, and all that their links and settings lead to. */
export type WithLinkedModels<Models> = LinkedModelsStages<Models>[Stage<ModelArguments<Models>>];

interface LinkedModelsStages<in out Models> {
  known: ReachableModels<Models>;
  generic: ModelOf;
}

type ReachableModels<Models, Seen = never> =
  IsAmong<Models, Seen> extends true
    ? Seen
    : ReachableModels<InEveryPolicy<PoliciesOf<Models>, 'model'> | ModelsListedIn<SettingsOf<Models>>, Seen | Models>;

type ModelsListedIn<Settings> = Settings extends unknown
  ? Option<Option<Settings, 'base', {}>, 'models'> | Option<Option<Settings, 'defaults', {}>, 'models'>
  : never;

/**
 * An audience that no policy names is one with no rights, such as a guest. Only one that is one typing error away
 * from a `Known` one is refused. Short and numbered names are too alike to tell.
 */
export type AudienceMistakes<Audience, Known> = Audience extends Known | `${string}${Digit}${string}`
  ? never
  : Audience extends `${infer _First}${infer _Second}${infer _Third}${infer _Fourth}${string}`
    ? `Unknown audience '${Audience}'. Did you mean '${SimilarWords<Audience, Known>}'?`
    : never;
