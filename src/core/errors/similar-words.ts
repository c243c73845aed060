/**
 * The `Known` words that are one typing error away from `Word`: a letter added, lost, changed or swapped, or its case.
 */
export type SimilarWords<Word extends string, Known> = EachSimilarWord<Known, WithoutOneLetter<Lowercase<Word>>>;

type EachSimilarWord<Known, Spellings> = Known extends string
  ? [WithoutOneLetter<Lowercase<Known>> & Spellings] extends [never]
    ? never
    : Known
  : never;

/** A word, and the word without any one letter. */
type WithoutOneLetter<Left, Before extends string = '', Found = Left> = Left extends `${infer Letter}${infer Rest}`
  ? WithoutOneLetter<Rest, `${Before}${Letter}`, Found | `${Before}${Rest}`>
  : Found;
