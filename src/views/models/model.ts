import type { ValidModel, ValidPolicies } from './valid-policies.js';
import type { ValidSettings } from './valid-settings.js';

/**
 * A plain type with policies beside it, from which `GetView`, `CreateView`, `PatchView` and `View` are derived. A field
 * with no policy stays as declared. A model is only ever a type argument: no value has this type.
 *
 * Use it once for each table or entity, to say which fields are secret and which are read-only.
 *
 * Only the views and the checks for secrets take a model, and most other types refuse one. `Partial`, `Required` and
 * `Readonly` with one argument do not. No type refuses a model that is inside an array or an object. The result then
 * has keys such as `'~type'`, and no row fits it.
 *
 * Do not join two tables of policies with `&`. If they contradict each other, that is an error.
 *
 * @see {@link FieldPolicy}, for what a policy may be, and {@link NoLeaks}, to check an API against the models.
 * @example
 * ```ts
 * type User = { id: number; name: string; password: string };
 * type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;
 * type Response = GetView<UserModel>;
 * //=> { id: number; name: string }
 * ```
 */
export interface Model<
  T extends ValidModel<T, Policies, Settings>,
  Policies extends ValidPolicies<T, Policies> = {},
  Settings extends ValidSettings<T, Settings> = {},
> {
  readonly '~type': T;
  readonly '~policies': Policies;
  readonly '~settings': Settings;
}
