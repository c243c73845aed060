/*
 * One edit at the last key of each path, for `PartialAt`, `RequiredAt`, `NonNullAt`, `OverrideAt` and `Streaming`.
 */

import type { FieldAt, FieldKeys, KeysAsIn, RunTimeNames, ValueWhenPresent } from '../core/basics/keys.js';
import type { OptionalOutline, Outline, OutlineWithout, RequiredOutlineOf } from '../core/basics/outline.js';
import type { Anything } from '../core/basics/primitive.js';
import type { Settled, Stage } from '../core/generic/stage.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { WithSignatures } from '../functions/construct-signatures.js';
import type { KeepListOrFunction } from '../objects/keep-list-or-function.js';
import type { IsEnteredByPath } from './entered.js';
import type { ElementStep, MapElements } from './map-elements.js';
import type { AnyIndex, EndOfPath, RestsByKey, Segment, SplitIndex, SplitPath, ThroughList } from './segments.js';

/** A modifier to set, or a type to put in place. `'notNull'` takes off `null`, and `'nonNull'` takes off `undefined` too.
 * `'requiredWithParents'` also takes the `?` off each key on the way. */
type Edit = 'optional' | Requiring | 'notNull' | 'nonNull' | [value: unknown];

type Requiring = 'required' | 'requiredWithParents';

export type EditAt<T, Paths, How extends Edit, Root = never> = EditAtStages<T, Paths, How, Root>[Stage<T, Paths>];

interface EditAtStages<in out T, in out Paths, in out How extends Edit, in out Root> {
  known: EditKnown<T, RunTimeNames<Paths>, How, Root>;
  generic: T extends unknown ? Settled<EditAtStages<T, Paths, How, T>, Stage<T, Paths>> : never;
}

type EditKnown<T, Paths, How extends Edit, Root> = Anything extends T
  ? T
  : T extends AlwaysLeaf
    ? T
    : T extends readonly unknown[]
      ? EditInList<
          T,
          MapElements<T, Paths, EditStep<How, Root>>,
          KeysAtEnd<WithParents<SplitIndex<T, Paths>, How>>,
          How
        >
      : IsEnteredByPath<T, Root> extends true
        ? EditInObject<T, WithParents<SplitPath<T, Paths>, How>, How>
        : T;

type WithParents<Segments extends Segment, How extends Edit> = How extends 'requiredWithParents'
  ? Segments | EndingAt<Exclude<Segments[0], ThroughList>>
  : Segments;

type EndingAt<Key extends PropertyKey> = Key extends unknown ? [Key, EndOfPath] : never;

type KeysAtEnd<Segments> = Segments extends [infer Key, EndOfPath] ? Key : never;

type EditInObject<T, Segments extends Segment, How extends Edit> = [Segments] extends [never]
  ? T
  : WithSignatures<
      T,
      EditFields<
        T,
        EditedOutline<T, KeysAsIn<T, KeysAtEnd<Segments>> & keyof T, How>,
        KeysAsIn<T, Segments[0]>,
        RestsByKey<Segments>,
        How
      >
    >;

type EditedOutline<T, Keys extends keyof T, How extends Edit> = [Keys] extends [never]
  ? T
  : How extends 'optional'
    ? OptionalOutline<T> & OutlineWithout<T, Keys>
    : How extends Requiring
      ? Outline<T> & RequiredOutlineOf<T, IsAny<Keys> extends true ? keyof T : Keys>
      : T;

type EditFields<T, Keys, Named, Rests, How extends Edit> = [
  {
    [Key in keyof Keys]: Key extends Named
      ? EditedValue<
          [How, EndOfPath] extends [Requiring, FieldAt<Rests, Key>] ? ValueWhenPresent<T, Key> : FieldAt<T, Key>,
          FieldAt<Rests, Key>,
          How
        >
      : IsIndexKey<Key> extends true
        ? FieldAt<T, Key> | EditInEntries<FieldAt<T, Key>, Exclude<Extract<Named, Key>, FieldKeys<T>>, Rests, How>
        : FieldAt<T, Key>;
  },
][0];

/** One entry of a record cannot be singled out, so its values may be changed or unchanged. */
type EditInEntries<Value, Key, Rests, How extends Edit> = Key extends unknown
  ? EditedValue<Value, FieldAt<Rests, Key>, How>
  : never;

type EditedValue<Value, Rests, How extends Edit, Root = never> = [EndOfPath, How] extends [Rests, [infer New]]
  ? New
  : EditFurtherIn<
      [EndOfPath, How] extends [Rests, 'notNull']
        ? Exclude<Value, null>
        : [EndOfPath, How] extends [Rests, 'nonNull']
          ? NonNullable<Value>
          : Value,
      Exclude<Rests, EndOfPath>,
      How,
      Root
    >;

type EditFurtherIn<Value, Rests, How extends Edit, Root> = [Rests] extends [never]
  ? Value
  : EditAt<Value, Rests, How, Root>;

interface EditStep<How extends Edit, Root> extends ElementStep {
  output: EditedValue<this['input'], this['paths'], How, Root>;
}

/** One element of an array may be missing only if any may, and is sure to be there only if all are. */
type EditInList<T extends readonly unknown[], Mapped, Indexes, How extends Edit> = [Indexes] extends [never]
  ? Mapped
  : How extends 'optional'
    ? KeepListOrFunction<
        Mapped,
        (Indexes & keyof T) | ([Indexes] extends [keyof T & string] ? EveryIndex<Indexes> : number),
        How,
        Mapped
      >
    : How extends Requiring
      ? KeepListOrFunction<Mapped, (Indexes & keyof T) | EveryIndex<Indexes>, 'required', Mapped>
      : Mapped;

type EveryIndex<Indexes> = AnyIndex extends Indexes ? number : never;
