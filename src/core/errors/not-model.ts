/** The constraint of a type that takes no `Model`: `T extends NotModel<T>`. A type parameter meets it. */
export type NotModel<T> = NotModelConstraints[T | false extends infer Given
  ? (Given extends WithPolicies ? true : never) extends never
    ? 'none'
    : 0 extends 1 & Given
      ? 'none'
      : 'model'
  : never];

interface WithPolicies {
  '~policies': unknown;
}

interface NotModelConstraints {
  none: unknown;
  model: 'This takes no model. Pass its plain type, or a view such as GetView<TheModel>';
}
