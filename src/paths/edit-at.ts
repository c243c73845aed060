/*
 * One edit at the last key of each path, for `PartialAt`, `RequiredAt`, `OverrideAt` and `Streaming`.
 */

import type { Atom } from '../deep/atom.js';
import type { FieldAt, FieldKeys, IsIndexKey, Present } from '../internal/keys.js';
import type { OptionalOutline, Outline, OutlineWithout, RequiredOutlineOf } from '../internal/outline.js';
import type { Anything } from '../internal/primitive.js';
import type { Settled, Stage } from '../internal/stage.js';
import type { KeepForm } from '../objects/keep-form.js';
import type { IsEntered } from './entered.js';
import type { ElementStep, MapElements } from './map-elements.js';
import type { AnyIndex, End, RestsByKey, Segment, SplitIndex, SplitPath } from './segments.js';

/** A modifier to set, `null` to take off, or a type to put in place. */
export type Edit = 'optional' | 'required' | 'notNull' | [value: unknown];

export type EditAt<T, Paths, How extends Edit, Root = never> = Editing<T, Paths, How, Root>[Stage<T, Paths>];

interface Editing<in out T, in out Paths, in out How extends Edit, in out Root> {
  known: EditAny<T, Paths, How, Root>;
  generic: T extends unknown ? Settled<Editing<T, Paths, How, Root>, Stage<T, Paths>> : never;
}

type EditAny<T, Paths, How extends Edit, Root> = Anything extends T
  ? T
  : T extends Atom
    ? T
    : T extends readonly unknown[]
      ? InList<T, MapElements<T, Paths, EditStep<How, Root>>, Ends<SplitIndex<T, Paths>>, How>
      : IsEntered<T, Root> extends true
        ? InObject<T, SplitPath<T, Paths>, How>
        : T;

type Ends<Segments> = Segments extends [infer Key, End] ? Key : never;

type InObject<T, Segments extends Segment, How extends Edit> = [Segments] extends [never]
  ? T
  : EditFields<T, Modified<T, Ends<Segments> & keyof T, How>, Segments[0], RestsByKey<Segments>, How>;

type Modified<T, Keys extends keyof T, How> = [Keys] extends [never]
  ? T
  : How extends 'optional'
    ? OptionalOutline<T> & OutlineWithout<T, Keys>
    : How extends 'required'
      ? Outline<T> & RequiredOutlineOf<T, Keys>
      : T;

type EditFields<T, Keys, Named, Rests, How extends Edit> = [
  {
    [Key in keyof Keys]: Key extends Named
      ? Edited<
          [How, End] extends ['required', FieldAt<Rests, Key>] ? Present<T, Key> : FieldAt<T, Key>,
          FieldAt<Rests, Key>,
          How
        >
      : IsIndexKey<Key> extends true
        ? FieldAt<T, Key> | InEntries<FieldAt<T, Key>, Exclude<Extract<Named, Key>, FieldKeys<T>>, Rests, How>
        : FieldAt<T, Key>;
  },
][0];

/** One entry of a record cannot be singled out, so its values may be changed or unchanged. */
type InEntries<Value, Key, Rests, How extends Edit> = Key extends unknown
  ? Edited<Value, FieldAt<Rests, Key>, How>
  : never;

type Edited<Value, Rests, How extends Edit, Root = never> = [End, How] extends [Rests, [infer New]]
  ? New
  : Further<[End, How] extends [Rests, 'notNull'] ? Exclude<Value, null> : Value, Exclude<Rests, End>, How, Root>;

type Further<Value, Rests, How extends Edit, Root> = [Rests] extends [never] ? Value : EditAt<Value, Rests, How, Root>;

interface EditStep<How extends Edit, Root> extends ElementStep {
  output: Edited<this['input'], this['paths'], How, Root>;
}

/** One element of an array may be missing only if any may, and is sure to be there only if all are. */
type InList<T extends readonly unknown[], Mapped, Indexes, How> = [Indexes] extends [never]
  ? Mapped
  : How extends 'optional'
    ? KeepForm<
        Mapped,
        (Indexes & keyof T) | ([Indexes] extends [keyof T & string] ? EveryIndex<Indexes> : number),
        How,
        Mapped
      >
    : How extends 'required'
      ? KeepForm<Mapped, (Indexes & keyof T) | EveryIndex<Indexes>, How, Mapped>
      : Mapped;

type EveryIndex<Indexes> = AnyIndex extends Indexes ? number : never;
