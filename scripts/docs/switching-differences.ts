/** One set of awkward inputs, and how each row of `docs/switching.md` differs from the peer on them. */

import type { Peer } from './switching-rows.js';

/** Each has the key `a`, and mostly the paths `a.b` and `a.c`. `Cyclic` is declared beside the rows' own inputs. */
export const awkwardInputs = {
  tuples: '{ a: [{ b: 1; c?: 2 }, string?]; d: readonly [1, ...{ e: 1 }[]] }',
  unions: '{ a: { b: 1; c?: 2 }; x_y: string } | { a: { b: 2; c: 3 }; readonly z?: 1 }',
  'index signatures': '{ a: { b: 1; c?: 2 }; readonly s?: string; [key: string]: unknown }',
  'lists of nullable items': '{ a: ({ b: 1; c?: 2 } | null)[]; d: (string | undefined)[] }',
  'callable objects': '{ (): 1; a: { (): 2; b: 1; readonly c?: 2 } }',
  recursion: 'Cyclic',
} as const;

export type Awkward = keyof typeof awkwardInputs | 'a type parameter';

/** The inputs on which one row differs in one way, and what our type does there. */
export type Difference = readonly [inputs: readonly Awkward[], note: string];

const tuples = 'tuples';
const unions = 'unions';
const indexes = 'index signatures';
const lists = 'lists of nullable items';
const callable = 'callable objects';
const recursion = 'recursion';

const keepsCall: Difference = [[callable], 'A callable object keeps its call signatures.'];
const losesCall: Difference = [[callable], 'A callable object loses its call signatures.'];
const callableLeaf: Difference = [[callable], 'A callable object stays whole.'];
const noPathIntoCall: Difference = [[callable], 'A path into a callable field is an error.'];
const throughLists: Difference = [[tuples, lists], 'A path with no index goes to every element of a list.'];
const eachMember: Difference = [[unions], 'Each member of a union keeps its own fields.'];
const anyMember: Difference = [[unions], 'The keys of every member of a union count.'];
const namedKeys: Difference = [
  [indexes],
  'The named keys beside an index signature count, and the signature does not.',
];
const fixedTuples: Difference = [[tuples], 'The elements of a tuple do not become optional.'];
const plainLists: Difference = [
  [tuples, lists],
  'A list stays a plain array or tuple, and its items keep `undefined` as declared.',
];
const noUndefined = (...inputs: Awkward[]): Difference => [inputs, 'The `undefined` that `?` adds is left out.'];
const listsNames: Difference = [[indexes], 'The named fields beside an index signature count.'];
const lessGeneric: Difference = [
  ['a type parameter'],
  'Some generic code that compiles there needs an assertion here.',
];
const pathsOf: readonly Difference[] = [
  [[callable], 'The fields of a callable object are listed.'],
  [[recursion], 'It stops where a type meets itself, unless you give `cycles`.'],
];

/** By the name of the peer's type. */
export const differences: Readonly<Record<Peer, Readonly<Record<string, readonly Difference[]>>>> = {
  'type-fest': {
    SetNonNullable: [keepsCall],
    Writable: [keepsCall],
    Merge: [losesCall],
    OverrideProperties: [losesCall],
    Spread: [[[unions, indexes], '`readonly` and index signatures stay.']],
    MergeDeep: [[[callable], 'A callable field is replaced.']],
    MergeExclusive: [[[unions], 'Each member seals the named keys of all the others.'], callableLeaf, lessGeneric],
    Schema: [[[lists], '`null` beside an object stays.']],
    PartialDeep: [fixedTuples, callableLeaf],
    RequiredDeep: [callableLeaf],
    ReadonlyDeep: [callableLeaf],
    WritableDeep: [callableLeaf],
    PickDeep: [throughLists, noPathIntoCall],
    OmitDeep: [throughLists, noPathIntoCall],
    SetRequiredDeep: [throughLists, noPathIntoCall],
    SetNonNullableDeep: [noPathIntoCall],
    Get: [[[unions, indexes, callable, recursion], 'A path that does not exist is an error, not `unknown`.']],
    Paths: pathsOf,
    Jsonify: [
      [[tuples], 'A tuple keeps `readonly` and its optional elements.'],
      [[indexes], "A record of `unknown` holds our `JsonValue`, which is spelt differently from type-fest's."],
      [[callable], 'A function gives a type that names the cause, not `never`.'],
    ],
    ValueOf: [noUndefined(unions, recursion)],
    Entries: [noUndefined(unions, recursion), listsNames],
    RequiredKeysOf: [namedKeys],
    WritableKeysOf: [namedKeys],
    ConditionalKeys: [anyMember, listsNames, lessGeneric],
    ConditionalPick: [
      [[tuples, lists, callable, recursion], 'If no field fits, the result is `{}`, not `never`.'],
      listsNames,
    ],
    ConditionalExcept: [losesCall],
    RequireAtLeastOne: [lessGeneric],
    RequireExactlyOne: [
      lessGeneric,
      [[unions], "A member of a union does not seal the other members' keys. Add `Exclusive` for that."],
    ],
    RequireAllOrNone: [
      [[unions], 'An absent field keeps `readonly`.'],
      [[indexes], 'The rule covers the named fields, and leaves an index signature alone.'],
    ],
  },
  'ts-essentials': {
    MarkOptional: [keepsCall],
    MarkReadonly: [keepsCall],
    MarkWritable: [keepsCall],
    Writable: [keepsCall],
    Merge: [eachMember],
    DeepPartial: [fixedTuples, [[lists], 'The items of an array gain no `undefined`.']],
    DeepRequired: [[[indexes, lists], 'A declared `undefined` stays, and so does `unknown`.']],
    DeepPick: [throughLists, noPathIntoCall],
    DeepOmit: [throughLists, noPathIntoCall],
    PathValue: [throughLists, noPathIntoCall],
    Paths: pathsOf,
    ValueOf: [noUndefined(unions, recursion), [[callable], "It gives a function's fields, not its result."]],
    RequiredKeys: [namedKeys],
    WritableKeys: [namedKeys],
    ReadonlyKeys: [lessGeneric],
    PickKeys: [anyMember, listsNames],
    PickProperties: [listsNames],
    XOR: [[[unions, indexes], 'Each member seals the named keys of all the others.'], callableLeaf, lessGeneric],
  },
  'utility-types': {
    Optional: [eachMember, keepsCall],
    Required: [eachMember, keepsCall, lessGeneric],
    Mutable: [keepsCall],
    Assign: [eachMember],
    Overwrite: [eachMember],
    DeepPartial: [plainLists, callableLeaf, [[recursion], 'A nested field gains `?`, and no explicit `undefined`.']],
    DeepRequired: [plainLists],
    DeepReadonly: [
      [[tuples], 'A tuple with a rest element stays a tuple.'],
      [[recursion], 'A recursive type compiles.'],
    ],
    DeepNonNullable: [plainLists],
    ValuesType: [noUndefined(unions, recursion)],
    RequiredKeys: [anyMember, namedKeys],
    OptionalKeys: [anyMember, namedKeys],
    ReadonlyKeys: [anyMember, namedKeys],
    MutableKeys: [anyMember, namedKeys],
    PickByValue: [eachMember, listsNames],
    OmitByValue: [eachMember, listsNames],
  },
};

export const differencesOf = (peer: Peer, theirs: string): readonly Difference[] =>
  differences[peer][theirs.split('<')[0] ?? ''] ?? [];
