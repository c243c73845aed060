/** The `Known` words that are one slip away from `Word`: a letter added, lost, changed or swapped, or its case. */
export type Near<Word extends string, Known> = NearEach<Known, Slips<Lowercase<Word>>>;

type NearEach<Known, Spellings> = Known extends string
  ? [Slips<Lowercase<Known>> & Spellings] extends [never]
    ? never
    : Known
  : never;

/** A word, and the word without any one letter. */
type Slips<Left, Before extends string = '', Found = Left> = Left extends `${infer Letter}${infer Rest}`
  ? Slips<Rest, `${Before}${Letter}`, Found | `${Before}${Rest}`>
  : Found;
