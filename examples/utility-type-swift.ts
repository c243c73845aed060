/** What the macros of Swift's UtilityType do, on real values. */

import assert from 'node:assert/strict';
import {
  type ConstructorParametersOf,
  type Enum,
  type ExcludeCases,
  type ExtractCases,
  exact,
  from,
  type Named,
  type NamedParameters,
  type OmitNamed,
  type ParametersOf,
  type Partial,
  type PickNamed,
  type Readonly,
  type Required,
  type RequiredNonNull,
  type ReturnTypeOf,
} from 'derived-types';

interface Book {
  id: number;
  title: string;
  pages: number;
  subtitle?: string | null;
}

// A namespace stands in for nested types, and nesting for `macros:` chains.
namespace Book {
  export type Picked = PickNamed<Book, 'id' | 'title', 'Picked'>;
  export type Omitted = OmitNamed<Book, 'id', 'Omitted'>;
  export type PickedDraft = Partial<PickNamed<Book, 'title' | 'pages'>>;
}

const book: Book = { id: 1, title: 'Emma', pages: 474 };

// @Partial, @Required and @Readonly
const change: Partial<Book> = { pages: 480 };
assert.deepEqual({ ...book, ...change }, { id: 1, title: 'Emma', pages: 480 });

const required: Required<Book> = { subtitle: null, ...book };
const filled: RequiredNonNull<Book> = { ...book, subtitle: book.subtitle ?? 'A Novel' };
assert.deepEqual([required.subtitle, filled.subtitle], [null, 'A Novel']);

const frozen: Readonly<Book> = Object.freeze({ ...book });
assert.throws(() => {
  // @ts-expect-error the field is readonly
  frozen.pages = 0;
}, TypeError);

// @Pick and @Omit. `from` removes nothing, so destructure when the fields must really go.
const picked: Book.Picked = from<Book.Picked>()(book);
assert.equal(picked, book);

const { id: _id, ...rest } = book;
assert.deepEqual(exact<Book.Omitted>()(rest), { title: 'Emma', pages: 474 });

const draft: Book.PickedDraft = { title: 'Persuasion' };
assert.equal(draft.pages, undefined);

// @Exclude and @Extract. Their initializers give nil for the other cases: narrow, then convert.
type Loan = Enum<{ shelved: void; lent: { days: number }; lost: void }>;
type Owned = ExcludeCases<Loan, 'lost'>;
type Lent = ExtractCases<Loan, 'lent'>;

const toOwned = (loan: Loan): Owned | undefined => (loan.kind === 'lost' ? undefined : from<Owned>()(loan));
const toLent = (loan: Loan): Lent | undefined => (loan.kind === 'lent' ? from<Lent>()(loan) : undefined);
assert.deepEqual([toOwned({ kind: 'shelved' }), toOwned({ kind: 'lost' })], [{ kind: 'shelved' }, undefined]);
assert.deepEqual([toLent({ kind: 'lent', value: { days: 3 } })?.value.days, toLent({ kind: 'lost' })], [3, undefined]);

// @Parameters, @ConstructorParameters and @ReturnType
function fine(days: number, rate: number): number {
  return days * rate;
}

class Shelf {
  constructor(
    readonly room: string,
    readonly row: number,
  ) {}
}

const positional: ParametersOf<typeof fine> = [3, 20];
const labelled: NamedParameters<typeof fine, ['days', 'rate']> = { days: 3, rate: 20 };
assert.equal(fine(...positional), fine(labelled.days, labelled.rate));

const place: ConstructorParametersOf<typeof Shelf> = ['east', 4];
assert.equal(new Shelf(...place).row, 4);

type Fine = Named<ReturnTypeOf<typeof fine>, 'Fine'>;
const owed: Fine = from<Fine>()(fine(3, 20));
assert.equal(owed, 60);
// @ts-expect-error a plain number is no Fine
export const unnamed: Fine = 60;
