import type { EventEmitter } from 'node:events';
import type { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import type { ReactElement } from 'react';
import type { KindInField } from '../../../src/core/kinds/kind-in-field.js';
import type { AlwaysLeaf, KindToWalk } from '../../../src/core/kinds/kind-to-walk.js';
import type { Bag, Folder, Leaves, Mixed, Money, User } from '../../fixtures.js';

/** The names of the fields of `Inputs` on which the fast path and the plain rule disagree. */
type Disagreeing<Inputs> = {
  [Name in keyof Inputs]-?: Agrees<Exclude<Inputs[Name], AlwaysLeaf>> extends true ? never : Name;
}[keyof Inputs];
type Agrees<T> = [KindInField<T>, KindToWalk<T>] extends [KindToWalk<T>, KindInField<T>] ? true : false;

declare class OnlyPrivate {
  private own: 1;
}
declare class PrivateAndOptional {
  protected own: 1;
  open?: 1;
}
interface AllOptional {
  a?: 1;
}
interface Callable {
  (): void;
  a?: 1;
}

// The fast path agrees with the plain rule on one input of each kind.
interface Inputs extends Omit<Leaves, 'anything'> {
  data: User | Bag | Folder | Mixed | AllOptional;
  literals: { a: 1 } | { toJSON(): { a: 1 } } | { stack: string[] } | Record<string, 1>;
  scalars: Decimal | { toJSON(): string } | Readonly<URL>;
  containers: User[] | readonly [1] | Map<1, 1> | ReadonlySet<1> | Promise<1> | (1[] & { brand: 1 });
  onlyPrivate: OnlyPrivate;
  privateAndOptional: PrivateAndOptional;
  privateAndPublic: Money;
  optionalCallable: Callable;
  subtype: CallableFunction;
  instances: EventEmitter | ReactElement | Generator | PromiseLike<1>;
}
expectTypeOf<Disagreeing<Inputs>>().toEqualTypeOf<never>();

// It also agrees on the instances of every global class.
type Instances = {
  [Name in keyof typeof globalThis & Capitalize<string>]: (typeof globalThis)[Name] extends {
    prototype: infer Instance;
  }
    ? unknown extends Instance
      ? never
      : Instance
    : never;
};
expectTypeOf<'File' | 'CSSRule'>().toExtend<keyof Instances>();
expectTypeOf<Disagreeing<Instances>>().toEqualTypeOf<never>();
