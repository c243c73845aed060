import { expectTypeOf } from 'expect-type';
import type * as React19 from 'react';
import type * as React18 from 'react-types-18';
import type {
  ApplyPatch,
  JsonMergePatch,
  PartialDeep,
  Patch,
  Path,
  Paths,
  ReadonlyDeep,
  RenameAll,
  RequiredDeep,
  WritableDeep,
} from '../../src/index.js';
import type { Assignable } from '../fixtures.js';

/** What each recursive type makes of a field that holds a `Node`. */
type Derived<Node> =
  | PartialDeep<{ label: Node }>['label']
  | RequiredDeep<{ label: Node }>['label']
  | ReadonlyDeep<{ label: Node }>['label']
  | WritableDeep<{ label: Node }>['label']
  | RenameAll<{ label: Node }, 'UPPERCASE', { deep: true }>['LABEL']
  | Patch<{ label: Node }, { nested: true }>['label']
  | JsonMergePatch<{ label: Node }>['label']
  | ApplyPatch<{ label: Node }, { label: Node }, { deep: true }>['label'];

// A derived `ReactNode` is still a `ReactNode`.
expectTypeOf<Assignable<Derived<React18.ReactNode>, React18.ReactNode>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Derived<React19.ReactNode>, React19.ReactNode>>().toEqualTypeOf<true>();

// An element of any sort stays the very same type.
type Elements =
  | React18.ReactElement
  | React18.JSX.Element
  | React18.ReactPortal
  | React18.FunctionComponentElement<{ size: 1 }>
  | React19.ReactElement<{ size: 1 }>
  | React19.JSX.Element
  | React19.ReactPortal;
expectTypeOf<PartialDeep<{ label: Elements }>>().toEqualTypeOf<{ label?: Elements }>();

// No path goes into an element.
type Props = { old: React18.ReactNode; new: React19.ReactNode; icon: Elements };
expectTypeOf<Paths<Props>>().toEqualTypeOf<'old' | 'new' | 'icon'>();
expectTypeOf<Path<Props, 'new.props'>>().toEqualTypeOf<'new'>();
