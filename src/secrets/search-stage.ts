import type { Stage } from '../core/generic/stage.js';
import type { NodesIn, Reach } from './graph.js';
import type { RulesFor } from './rules.js';

/**
 * `'known'` once the search can be run to its end. It waits for a type parameter at any depth, as in `{ data: T }`, so
 * that generic code and declaration files see a public name and none of the search's steps.
 */
export type SearchStage<T, Models, Options> = SearchStages<T, Models, Options>[Stage<T, Models | Options>];

interface SearchStages<in out T, in out Models, in out Options> {
  known: Stage<Reach<NodesIn<T, RulesFor<Models, Options>>>>;
  generic: 'generic';
}
