/** Mutants that change no result that the mutation check can see, each with the reason why its code stays. */
export const explained: Readonly<Record<string, string>> = {
  "GraphNode: never `Extract<this['contents'], Unseen> extends never`": 'It saves 44% of the cost of NoLeaks.',
  'ObjectsToSearch: never `keyof Value & NoRealKey extends never`': 'It saves 25% of the cost of NoLeaks.',
  'InlineView: always `HoldsModels<T> extends true`': 'It saves 17% of the cost of a wide GetView.',
  'PathStages: never `PathsNeedingFullCheck<T, Given> extends never`': 'It saves 65% of the cost of PickDeep.',
  "ObjectPlan: without `this['isOtherShape']` (2)": 'It keeps a name for a view that may be recursive.',
  'PathOrNumberStages: never `PathsNeedingFullCheck<T, Given> | keyof Options extends never`':
    'It is the short cut of `Path`, taken one step sooner.',
  'PathOrNumberStages: never `Given & number extends never`': 'It keeps numbers out of the error for a misspelt path.',
  'NeverNeeded: never `Allow | false extends false`': 'It only spares a walk that would find nothing to excuse.',
  'MembersSeen: always `T extends Seen`': 'It only spares the costlier test of identity.',
  'MembersNotSeen: always `T extends Seen`': 'It only spares the costlier test of identity.',
  'AlwaysWritten: without `null`': 'It saves 42% of the cost of Jsonify.',
  'ItemsIfContainer: always `T extends ContainerLike`': 'It saves 2%, which keeps the three views within their target.',
  'ModelsOtherThan: never `Model extends Others`':
    'A later test rules out the same models, and Redacted costs 6% more.',
  'ItemsIfContainer: never `T extends ContainerLike`': 'It keeps a public name in declaration files.',
};
