import type { AllowedIn } from './allow.js';
import type { Findings, PathOf } from './findings.js';
import type { RulesFor } from './rules.js';
import type { SearchStage } from './search-stage.js';
import type { ValidLeakOptions, ValidModels, ValidValue } from './valid-arguments.js';

/**
 * The paths at which a `T` may hold a field that one of the `Models` forbids, or `never`. Use it to see everything that
 * is wrong with a type, or to assert in a test what a type gives away.
 *
 * A secret goes by its name, so it is found in whatever shape a query gave it. Lists, promises and other wrappers add
 * no segment to a path. A field that could hold anything, such as `any`, is reported too, and so is what can be seen
 * below it. In a type with cycles, only the shortest paths are listed.
 *
 * The search has these limits:
 *
 * - Inside a cycle, it lists one path to each object once it is past four levels.
 * - If more than 48 objects lie in or below cycles, it lists fewer paths. Each way into a cycle then shows its nearest
 *   leaks, so every route that leaks still has a path.
 * - The search gives up after 64 levels in a row that bring no new field name, and reports the field at which it did.
 * - A generic type that grows in several directions at each level can give the error TS2589. So can records of lists
 *   that are nested more than about ten deep.
 *
 * If the whole value could be anything, its path is `''`.
 *
 * @see {@link NoLeaks}, to make a leak an error, and {@link Redacted}, for the type that has none.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
 * type Found = Leaks<{ posts: { by: { hash: string; postCount: number } }[]; extra: any }, UserModel>;
 * //=> 'posts.by.hash' | 'extra'
 * ```
 */
export type Leaks<
  T extends ValidValue<T, Models>,
  Models extends ValidModels<Models>,
  Options extends ValidLeakOptions<Options, T, Models> = {},
> = LeaksStages<T, Models, Options>[SearchStage<T, Models, Options>];

interface LeaksStages<in out T, in out Models, in out Options> {
  known: PathOf<Findings<T, RulesFor<Models, Options>, AllowedIn<Options>, 'all'>> & string;
  generic: string;
}
