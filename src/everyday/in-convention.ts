/*
 * Splits a name into words and spells them in a convention, for `RenameAll` and for `CamelCase` and its kin.
 */

/**
 * `Name` in another convention. A leading `_` or `-` stays, so that `_id` and `id` remain two keys.
 * `InConvention<'_userId', 'snake_case'>` gives `'_user_id'`.
 */
export type InConvention<Name extends string, Convention, SplitsDigits = false> = Convention extends 'lowercase'
  ? Lowercase<Name>
  : Convention extends 'UPPERCASE'
    ? Uppercase<Name>
    : Name extends `${infer Mark extends '_' | '-'}${infer Rest}`
      ? `${Mark}${InConvention<Rest, Convention, SplitsDigits>}`
      : Spell<SplitsDigits extends true ? WithDigitsApart<Words<Name>> : Words<Name>, Convention>;

/** `Spell<['user', 'id'], 'camelCase'>` gives `'userId'`. */
type Spell<Parts extends string[], Convention> = Convention extends 'PascalCase'
  ? JoinCapitalized<Parts>
  : Convention extends 'camelCase'
    ? Uncapitalize<JoinCapitalized<Parts>>
    : Convention extends 'snake_case'
      ? Join<Parts, '_'>
      : Convention extends 'kebab-case'
        ? Join<Parts, '-'>
        : Uppercase<Join<Parts, Convention extends 'SCREAMING_SNAKE_CASE' ? '_' : '-'>>;

type Join<Parts, Separator extends string, Done extends string = ''> = Parts extends [
  infer Word extends string,
  ...infer Rest,
]
  ? Join<Rest, Separator, Done extends '' ? Word : `${Done}${Separator}${Word}`>
  : Done;

type JoinCapitalized<Parts, Done extends string = ''> = Parts extends [infer Word extends string, ...infer Rest]
  ? JoinCapitalized<Rest, `${Done}${Capitalize<Word>}`>
  : Done;

/** The words of a name, in lower case. `Words<'the_HTTPServer'>` gives `['the', 'http', 'server']`. */
type Words<Name extends string> = Name extends `${infer Before}_${infer After}`
  ? [...Words<Before>, ...Words<After>]
  : Name extends `${infer Before}-${infer After}`
    ? [...Words<Before>, ...Words<After>]
    : Name extends `${infer Before} ${infer After}`
      ? [...Words<Before>, ...Words<After>]
      : Name extends ''
        ? []
        : Name extends Lowercase<Name> | (Name extends `${string}${Digit}${string}` ? never : Uppercase<Name>)
          ? [Lowercase<Name>]
          : SplitAtCapitals<Name>;

/** Each run of digits as a word of its own. */
type WithDigitsApart<Parts, Done extends string[] = []> = Parts extends [infer Word extends string, ...infer Rest]
  ? WithDigitsApart<Rest, [...Done, ...SplitAtDigits<Word>]>
  : Done;

/** `SplitAtDigits<'utf16le'>` gives `['utf', '16', 'le']`. */
type SplitAtDigits<
  Text,
  Word extends string = '',
  Done extends string[] = [],
> = Text extends `${infer Letter}${infer Rest}`
  ? Word extends ''
    ? SplitAtDigits<Rest, Letter, Done>
    : IsDigit<Letter> extends (Word extends `${Digit}${string}` ? true : false)
      ? SplitAtDigits<Rest, `${Word}${Letter}`, Done>
      : SplitAtDigits<Rest, Letter, [...Done, Word]>
  : [...Done, Word];

type IsDigit<Letter> = Letter extends Digit ? true : false;

/** `SplitAtCapitals<'parseURLText'>` gives `['parse', 'url', 'text']`. */
type SplitAtCapitals<
  Name,
  Word extends string = '',
  Previous = '',
  Done extends string[] = [],
> = Name extends `${infer Letter}${infer Rest}`
  ? StartsWord<Previous, Letter, Rest> extends true
    ? SplitAtCapitals<Rest, Letter, Letter, [...Done, Lowercase<Word>]>
    : SplitAtCapitals<Rest, `${Word}${Letter}`, Letter, Done>
  : [...Done, Lowercase<Word>];

/** A capital starts a word unless it continues an acronym: `XMLHttp` breaks before `H`, and `IDs` does not break. */
type StartsWord<Previous, Letter, Rest> = Previous extends ''
  ? false
  : IsUpper<Letter> extends false
    ? false
    : IsUpper<Previous> extends false
      ? true
      : Rest extends `s${infer AfterPlural}`
        ? StartsLower<AfterPlural>
        : StartsLower<Rest>;

type IsUpper<Letter> = Letter extends Lowercase<Letter & string> ? false : true;

type StartsLower<Text> = Text extends Capitalize<Text & string> ? false : true;

/** One decimal digit, as text. */
export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
