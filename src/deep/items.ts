/*
 * What the four deep types share. Each of them is written in the same five steps:
 *
 * 1. `…Root` classifies the type that was given, and reads none of its optional fields. It passes a `Vocabulary` first.
 * 2. `…Object` maps the fields of data. It is public, so that a recursive result has a name.
 * 3. `…Value` is the step for one field. Without options it takes the fast path, `KindOfNonLiteral`.
 * 4. `…OfContainer` maps a plain array in place, which saves a fifth of the cost on interfaces.
 * 5. `…ByKind` handles everything else, and `…ItemStep` leads back from a container's items.
 *
 * Generic code needs two more things. `…WhileGeneric` lets it assign the step for a field to the public type. The
 * `infer` in `…Root` makes it read the public type as that step. So a field of a deep type is that deep type of the field.
 *
 * The getter of `…WhileGeneric` claims nothing, since it is one member of a union. It must only take nothing away. So it
 * has the signatures of the constraint, and is no subtype of `…Root`, or narrowing would drop it and the public name.
 *
 * The steps are not shared, because TypeScript cannot pass one generic type to another. A `Step` imitates that, but it
 * costs several instantiations for each field, and one shared walk cost a third more on interfaces.
 */

import type { IsOn } from '../core/basics/option.js';
import type { OnceKnown } from '../core/generic/while-generic.js';
import type { HasEveryIdentifyingKey } from '../core/kinds/form-of.js';
import type { NoOptions } from '../core/kinds/kind-under-options.js';
import type { Step } from '../core/walk/step.js';

/**
 * Whether an array can be mapped in place. It can if it is a plain array of `'objects'`. It also can if its item is
 * `'generic'`, and then reads as a list of the public type. Any `'other'` list goes through `MapContainer`.
 * `ListShortCut<{ a: 1 }[]>` gives `'objects'`.
 */
export type ListShortCut<T extends { [index: number]: unknown }> = number[] extends { [Key in keyof T]: Key }
  ? T extends AnyItem[T[number] extends unknown ? never : 'generic'][]
    ? 'generic'
    : T extends ArrayOfObjects
      ? 'objects'
      : 'other'
  : HasEveryIdentifyingKey<keyof T> extends true
    ? 'objects'
    : 'other';

/** As in `WhileGeneric`, it takes an item that is a type parameter at once, so that no test below waits on one. */
interface AnyItem {
  generic: unknown;
}

type ArrayOfObjects = { [key: string]: any; [Symbol.iterator]?: never; then?: never }[];

/**
 * What the getter gives. With options it is `never` for a `T` that has no constraint. A `for…in` loop then sees only
 * `…Root`, and can index that by its keys, as it cannot index a union.
 */
export type ReadWhileGeneric<T, Options, Shape> = NoOptions extends Options ? Shape : OnceKnown<T, Shape, never>;

/** What the steps of the deep types share. */
export interface DeepStep<Options> extends Step {
  classes: IsOn<Options, 'classes'>;
}
