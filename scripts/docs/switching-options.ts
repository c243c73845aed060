/** The peers' options, each with what to write here. `npm test` compiles both sides of each mapping on its input. */

import type { Peer } from './switching-rows.js';

export interface OptionRow {
  theirs: string;
  /** Our option or advice, in words. */
  here: string;
  /** Their type and ours, which must agree. */
  proof?: readonly [theirs: string, ours: string];
}

const mapped = (theirs: string, here: string, ...proof: [string, string]): OptionRow => ({ theirs, here, proof });
const unmapped = (theirs: string, here: string): OptionRow => ({ theirs, here });

/** The peers' types that take no object. Those for functions agree with ours on a function that has one signature. */
export const otherRows: Readonly<Partial<Record<Peer, readonly OptionRow[]>>> = {
  'type-fest': [
    mapped(
      '`Asyncify<F>`',
      '`Asyncify<F>`. It keeps every overload, and takes an object of methods too.',
      'Asyncify<(a: 1) => 2>',
      'Asyncify<(a: 1) => 2>',
    ),
    mapped(
      '`SetReturnType<F, Result>`',
      '`OverrideReturnType<F, Result>`, with the same differences.',
      'SetReturnType<(a: 1) => 2, 3>',
      'OverrideReturnType<(a: 1) => 2, 3>',
    ),
    mapped(
      '`SetParameterType<F, { 0: First }>`',
      '`ExtendParameters<OmitParameters<F>, { before: [First] }>`. No type changes a parameter further in.',
      'SetParameterType<(a: 1, b: 2) => 0, { 0: 3 }>',
      'ExtendParameters<ours.OmitParameters<(a: 1, b: 2) => 0>, { before: [3] }>',
    ),
    mapped(
      '`AsyncReturnType<F>`',
      '`Awaited<ReturnTypeOf<F>>`, which sees every overload.',
      'Asyncify<() => theirs.AsyncReturnType<() => Promise<1>>>',
      'Asyncify<() => Awaited<ours.ReturnTypeOf<() => Promise<1>>>>',
    ),
    mapped(
      '`TupleToUnion<List>`',
      '`ValueOf<List>`',
      'TupleToUnion<readonly [1, 2, ...3[]]>',
      'ValueOf<readonly [1, 2, ...3[]]>',
    ),
    mapped(
      '`JsonArray`',
      '`readonly JsonValue[]`',
      'IsEqual<[[1], {}] extends theirs.JsonArray ? 1 : 0, 1>',
      'IsEqual<[[1], {}] extends readonly ours.JsonValue[] ? 1 : 0, 1>',
    ),
  ],
  'ts-essentials': [
    mapped(
      '`Dictionary<Value, Key>`',
      '`Record<Key, Value>`, where `Key` is `string` by default',
      "Dictionary<1, 'a'>",
      "Simplify<Record<'a', 1>>",
    ),
  ],
};

export const optionRows: Readonly<Record<Peer, readonly OptionRow[]>> = {
  'type-fest': [
    mapped(
      '`PartialDeep`: `recurseIntoArrays: false`',
      '`arrays: false`. We enter arrays by default, so check what your version does.',
      'PartialDeep<Rows, { recurseIntoArrays: false }>',
      'PartialDeep<Rows, { arrays: false }>',
    ),
    mapped(
      '`PartialDeep`: `recurseIntoArrays: true`',
      'Leave it out. An unknown option is an error here.',
      'PartialDeep<Rows, { recurseIntoArrays: true }>',
      'PartialDeep<Rows>',
    ),
    unmapped('`PartialDeep`: `allowUndefinedInNonTupleArrays`', 'None. Declare the items with `undefined`.'),
    mapped(
      'The deep types: `keep`',
      '`leaves`',
      "PartialDeep<Tree, { keep: Tree['a'] }>",
      "PartialDeep<Tree, { leaves: Tree['a'] }>",
    ),
    mapped(
      '`Get`: `strict: false`',
      'Leave it out. Their default is our `strict: true`.',
      "Get<Rows, 'a.0.b', { strict: false }>",
      "ValueAt<Rows, 'a.0.b'>",
    ),
    mapped(
      '`Get` with any string as its path',
      '`missing: unknown`',
      "Get<Tree, 'a.x'>",
      "ValueAt<Tree, 'a.x', { missing: unknown }>",
    ),
    mapped(
      '`Paths` below a record',
      'Ours stops at a record unless you give `ends`.',
      'Paths<Record<string, Tree>, { leavesOnly: true }>',
      'Paths<Record<string, Tree>, { ends: true }>',
    ),
    mapped(
      '`Paths`: `maxRecursionDepth: n`',
      '`depth`, which is one more, since it counts segments.',
      'Paths<Tree, { maxRecursionDepth: 1 }>',
      'Paths<Tree, { depth: 2 }>',
    ),
    mapped(
      '`Paths`: `maxCircularDepth`',
      '`cycles`. Our default is 0.',
      'Paths<Cyclic, { maxCircularDepth: 0 }>',
      'Paths<Cyclic>',
    ),
    mapped(
      '`Paths`: `leavesOnly`',
      '`ends`. A nullable object is no end here.',
      'Paths<Tree, { leavesOnly: true }>',
      'Paths<Tree, { ends: true }>',
    ),
    mapped(
      '`Paths`: `recurseIntoArrays: false`',
      '`leaves: readonly unknown[]`',
      'Paths<Rows, { recurseIntoArrays: false }>',
      'Paths<Rows, { leaves: readonly unknown[] }>',
    ),
    mapped('`Paths`: `valueType`', '`to`', 'Paths<Tree, { valueType: string }>', 'Paths<Tree, { to: string }>'),
    unmapped('`Paths`: `bracketNotation`', 'None. `Paths` lists dots, and every path type also takes brackets.'),
    unmapped('`Paths`: `depth`, `requiredOnly`', 'None. Our `depth` is a maximum, where theirs picks one level.'),
    mapped(
      '`Except`: `requireExactProps: true`',
      '`View` with `omit` and `seal`',
      'Except<Flat, K, { requireExactProps: true }>',
      'View<Flat, { omit: K; seal: true }>',
    ),
    mapped(
      '`ConditionalKeys` and its kin: `strict: false`',
      "`match: 'some'`",
      'ConditionalKeys<Flat, null, { strict: false }>',
      "KeysByValue<Flat, null, { match: 'some' }>",
    ),
    mapped(
      'The cased properties: `splitOnNumbers`',
      '`splitDigits`',
      'SnakeCasedProperties<{ line1: 1 }, { splitOnNumbers: true }>',
      "RenameAll<{ line1: 1 }, 'snake_case', { splitDigits: true }>",
    ),
    unmapped(
      'The cased properties: `preserveConsecutiveUppercase`, `preserveLeadingUnderscores`, `splitOnPunctuation`',
      'None. An acronym is one word, a leading `_` stays, and only `_`, `-` and a space split words.',
    ),
  ],
  'ts-essentials': [
    mapped(
      '`Paths`: `depth: n`',
      '`depth`, which is one more, since it counts segments.',
      'Paths<Tree, { depth: 1 }>',
      'Paths<Tree, { depth: 2 }>',
    ),
    unmapped('`Paths`: `anyArrayIndexAccessor`', 'None. `indexes: false` leaves the index out.'),
    unmapped('`DeepReadonly`: `builtin`', 'None. Dates, errors and regular expressions stay whole.'),
  ],
  'utility-types': [],
};
