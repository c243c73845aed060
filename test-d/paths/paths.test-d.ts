import { expectTypeOf } from 'expect-type';
import type { ChatCompletion } from 'openai/resources';
import type { Named, Paths, PathsOptions, PickDeep, ValueAt } from '../../src/index.js';
import { type Bag, type Folder, type Json, type Leaves, type Money, type Payment, token } from '../fixtures.js';

expectTypeOf<
  Paths<{ readonly a?: { b: Date; 2: Money } | null; run(): void; [token]: 1; seen: Set<{ x: 1 }> }>
>().toEqualTypeOf<'a' | 'a.b' | 'a.2' | 'run' | 'seen'>();
expectTypeOf<Paths<{ pair: [{ a: 1 }, 2?]; log: [0, ...{ b: 1 }[]] }>>().toEqualTypeOf<
  'pair' | 'pair.0' | 'pair.0.a' | 'pair.1' | 'log' | `log.${number}` | `log.${number}.b`
>();
expectTypeOf<Paths<{ grid: 1[][] }>>().toEqualTypeOf<'grid' | `grid.${number}` | `grid.${number}.${number}`>();
expectTypeOf<Paths<Money[]>>().toEqualTypeOf<`${number}` | `${number}.currency` | `${number}.currency.code`>();
expectTypeOf<Paths<{ pay: Payment }>>().toEqualTypeOf<'pay' | 'pay.via' | 'pay.ref' | 'pay.pan' | 'pay.iban'>();
expectTypeOf<Paths<{ byId: Record<string, { n: 1 }> }>>().toEqualTypeOf<'byId' | `byId.${string}`>();
expectTypeOf<Paths<{ data: Json }>>().toEqualTypeOf<'data' | `data.${string}`>();
expectTypeOf<Paths<Folder>>().toEqualTypeOf<'name' | 'parent' | 'children' | `children.${number}`>();
expectTypeOf<Paths<Leaves>>().toEqualTypeOf<keyof Leaves>();
expectTypeOf<Paths<Named<{ a: 1 }, 'A'>>>().toEqualTypeOf<'a'>();
// A type that merely extends one on the way is no cycle.
expectTypeOf<Paths<{ id?: 1; in?: { id: 1; more: 2 } }>>().toEqualTypeOf<'id' | 'in' | 'in.id' | 'in.more'>();
type Deep = { a: { b: { c: { d: { e: { f: { g: 1 } } } } } } };
expectTypeOf<Paths<Deep, { ends: true }>>().toEqualTypeOf<'a.b.c.d.e.f'>();
expectTypeOf<Paths<Deep, { ends: true; depth: 20 }>>().toEqualTypeOf<'a.b.c.d.e.f.g'>();
expectTypeOf<Paths<{ rows: { a: 1 }[] }, { depth: 2 }>>().toEqualTypeOf<'rows' | `rows.${number}`>();

type Form = {
  n?: number;
  m: number | null;
  tags: number[];
  either: { v: number } | { v: string };
  mixed: 1 | { a: 1 };
  bag: Bag;
};
expectTypeOf<Paths<Form, { to: number }>>().toEqualTypeOf<'n' | `tags.${number}` | 'mixed.a' | 'bag.size'>();
expectTypeOf<Paths<Form, { to: readonly unknown[] }>>().toEqualTypeOf<'tags'>();
expectTypeOf<Paths<Omit<Form, 'bag'>, { ends: true }>>().toEqualTypeOf<
  'n' | 'm' | `tags.${number}` | 'either.v' | 'mixed' | 'mixed.a'
>();
expectTypeOf<Paths<{ tags: 1[]; rows: { a: 1 }[][] }, { ends: true; indexes: false }>>().toEqualTypeOf<
  'tags' | 'rows.a'
>();
expectTypeOf<Paths<any>>().toEqualTypeOf<string>();
expectTypeOf<Paths<unknown>>().toEqualTypeOf<never>();
expectTypeOf<Paths<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such option
expectTypeOf<Paths<Form, { maxDepth: 2 }>>();
// @ts-expect-error a depth out of range
expectTypeOf<Paths<Form, { depth: 0 }>>();

// Every path type takes what it lists.
type Column<T, Options extends PathsOptions, Given extends Paths<T, Options>> = [ValueAt<T, Given>, PickDeep<T, Given>];
expectTypeOf<Column<Form, { to: number }, 'mixed.a'>>().toEqualTypeOf<[1 | undefined, { mixed: 1 | { a: 1 } }]>();
export const field = <Given extends Paths<Form>>(value: ValueAt<Form, Given>): unknown => value;
export const label = <T>(path: Paths<T>): string => path;
expectTypeOf<ValueAt<Payment[], Paths<Payment[], { ends: true }>>>().toEqualTypeOf<string | undefined>();
expectTypeOf<Paths<ChatCompletion, { to: 'assistant' }>>().toEqualTypeOf<`choices.${number}.message.role`>();

expectTypeOf<Paths<{ byId: Record<string, { n: 1 }> }, { to: 1 }>>().toEqualTypeOf<`byId.${string}.n`>();
interface Person {
  team: { lead: Person; deep: Deep };
}
expectTypeOf<Paths<Person, { ends: true }>>().toEqualTypeOf<'team.lead' | 'team.deep.a.b'>();
expectTypeOf<Paths<Person, { ends: true; depth: 6 }>>().toEqualTypeOf<'team.lead' | 'team.deep.a.b.c.d'>();

// A listed leaf is not entered, be it an object, a list or one member of a union.
type Span = { from: number; to: number };
type Ticket = { open: Span | null; spans: Span[]; at: [number, number]; by: { when: Span | { day: 1 } } };
type SpanLeaves = { leaves: Span | [number, number] };
expectTypeOf<Paths<Ticket, SpanLeaves>>().toEqualTypeOf<
  'open' | 'spans' | `spans.${number}` | 'at' | 'by' | 'by.when' | 'by.when.day'
>();
expectTypeOf<Paths<Ticket, SpanLeaves & { ends: true; indexes: false }>>().toEqualTypeOf<
  'open' | 'spans' | 'at' | 'by.when' | 'by.when.day'
>();
expectTypeOf<Paths<Span, SpanLeaves>>().toEqualTypeOf<never>();

// Each depth from 1 to 20 is an option.
expectTypeOf<Required<PathsOptions>['depth']>().toEqualTypeOf<
  1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20
>();

// An entity that links back gets no more segments than are left.
interface Lower {
  up: Upper;
  more: { still: { last: 1 } };
}
interface Upper {
  down: Lower;
}
expectTypeOf<Extract<Paths<{ a: { b: { c: Upper } } }>, `${string}more${string}`>>().toEqualTypeOf<
  'a.b.c.down.more' | 'a.b.c.down.more.still'
>();

// A path ends at an empty object or tuple.
expectTypeOf<Paths<{ a: {}; b: []; c: { d: {} }; e: {} | { f: 1 } }, { ends: true }>>().toEqualTypeOf<
  'a' | 'b' | 'c.d' | 'e' | 'e.f'
>();

// With `cycles`, a type is entered again that often.
interface Link {
  id: 1;
  next?: Link;
}
interface Branch {
  twigs: Branch[];
}
interface Hen {
  egg: Egg;
}
interface Egg {
  hen: Hen;
  size: 1;
}
expectTypeOf<Paths<Link, { cycles: 0 }>>().toEqualTypeOf<Paths<Link>>();
expectTypeOf<Paths<Link, { cycles: 1 }>>().toEqualTypeOf<'id' | 'next' | 'next.id' | 'next.next'>();
expectTypeOf<
  Paths<Link, { cycles: 4; to: 1 }>
>().toEqualTypeOf<`${'' | 'next.' | 'next.next.' | 'next.next.next.' | 'next.next.next.next.'}id`>();
expectTypeOf<Paths<Link, { cycles: 5; depth: 2; ends: true }>>().toEqualTypeOf<'id' | 'next.id' | 'next.next'>();
expectTypeOf<Paths<Branch, { cycles: 1 }>>().toEqualTypeOf<
  'twigs' | `twigs.${number}` | `twigs.${number}.twigs` | `twigs.${number}.twigs.${number}`
>();
expectTypeOf<Paths<Hen, { cycles: 1; to: 1 }>>().toEqualTypeOf<'egg.size' | 'egg.hen.egg.size'>();
// @ts-expect-error more cycles than can be listed
expectTypeOf<Paths<Link, { cycles: 11 }>>();

// Entering a subtype of an object on the path uses up no cycle.
interface Stem {
  tip?: Tip;
}
interface Tip extends Stem {
  leaf: 1;
}
expectTypeOf<Paths<Stem, { cycles: 1; to: 1 }>>().toEqualTypeOf<'tip.leaf' | 'tip.tip.leaf'>();

// Where every string is a path, nothing further in is listed. There would be millions.
type ManyKeys = `k${0 | 1 | 2}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;
type Level<Next> = { [Key in ManyKeys]?: Next };
interface OpenOptions {
  [key: string]: unknown;
  series?: Level<Level<Level<Level<number | number[]>>>>;
}
expectTypeOf<Paths<OpenOptions>>().toEqualTypeOf<string>();
expectTypeOf<Paths<{ chart: OpenOptions }>>().toEqualTypeOf<'chart' | `chart.${string}`>();
