/** The constraint of a type that takes no `Model`: `T extends NotModel<T>`. A type parameter meets it. */
export type NotModel<T> = Constraints[[T] extends [infer Given]
  ? Extract<Given, { '~policies': unknown }> | false extends false
    ? 'none'
    : 'model'
  : never];

interface Constraints {
  none: unknown;
  model: 'This takes no model. Pass its plain type, or a view such as GetView<TheModel>';
}
