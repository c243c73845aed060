import type { Mistake } from './mistake.js';

/** The constraint of a type that takes no `Model`: `T extends NotModel<T>`. A type parameter meets it. */
export type NotModel<T> = Constraints[[T] extends [infer Given]
  ? Which<Extract<Given, { '~policies': unknown }>>
  : never];

type Which<Models> = [Models] extends [never] ? 'none' : 'model';

interface Constraints {
  none: unknown;
  model: Mistake<'This takes no model. Pass its plain type, or one of its views, such as', 'GetView<TheModel>'>;
}
