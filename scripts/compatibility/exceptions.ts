/** The snippets that a release or a peer compiled and that we do not, each with its reason. */

export interface Exception {
  /** Matches the names of the snippets. The first exception that matches a snippet has it. */
  snippets: RegExp;
  /** How many snippets it has, so that a pattern cannot hide a new failure. */
  count: number;
  reason: string;
}

const exception = (count: number, snippets: RegExp, reason: string): Exception => ({ snippets, count, reason });

/** The snippet relied on a wrong result, which `CHANGELOG.md` names. */
export const corrected: readonly Exception[] = [
  exception(117, /^(Get|Create|Patch)?View<.*> of .*(\[|Promise<)/, 'A view of a container is a container of views.'),
  exception(22, /^FieldsOf<T> of .*(\[|Promise<)/, 'The fields of a container are those of its items.'),
  exception(59, /^RenameAll<.*> of (?!.*: spread it).*(\[|Map<|Promise<)/, 'The rows of a container are renamed.'),
  exception(
    40,
    /^(ApplyPatch|MergePatches)<.*> of .*(\[|Promise<|\| null)/,
    'A spread of a container or of `null` is an object.',
  ),
  exception(2, /^Streaming<T> of \(Promise/, 'JSON holds no promise.'),
  exception(14, /^ValueAt<.*: spread it/, 'The value is a string. It passed for `undefined`, which can be spread.'),
  exception(86, /^OptionalKeys<T> of/, 'The keys passed for `never`, and so for any type.'),
  exception(13, / of (\(.*\) \| undefined|T \| null) where .*: index it by the keys/, 'The value may be missing.'),
  exception(5, /^\w+Deep<T, \{ leaves: Date \}> of .*: spread it/, 'The value may be a primitive.'),
  exception(12, /^LinkedView<T, never,/, 'With `never` as its model the view had no fields, and took any object.'),
  exception(2, /^NonNull<T, Key> of .*: write a field/, 'The field may be readonly.'),
  exception(1, /^ValueOf<T, Key> of \[.*: assert/, 'An element of a tuple is not that tuple.'),
  exception(40, /^OmitByValue<.*> of (.*\[\]|T where T extends .*\]:)/, 'The result has no methods of a list.'),
  exception(22, /^\w+(Deep|At)<T, 'home.city'> of T where T extends Record/, 'No entry of the record has a city.'),
  exception(6, /^ValueAt<.*: (declare a spread of it|loop over its keys)/, 'The value is a string.'),
  exception(3, /^Streaming<T> of T where T extends (Map|\()/, 'JSON holds no map and no function.'),
  exception(1, /^Streaming<T> of T .*: hold that of a known supertype/, 'An `object` may have any fields.'),
  exception(16, /^(KeysOf|FieldsOf|KeyNames)<T> of .*: assert that/, 'An object is no key, and no table of keys.'),
  exception(2, /^(TagKeys|Discriminant)<T> of .*: assert that the argument with one/, 'An object is no key.'),
  exception(2, /^KeyNames<T> of .*: wrap it in itself/, 'It passed for a table of any keys.'),
  exception(
    7,
    /^(CaseNames|Discriminant|Handlers)<T> of Cases<T>/,
    'A case is no name, no key and no table of handlers.',
  ),
  exception(
    7,
    /^ValueOf<.*: (wrap it in itself|assign it to (a partial|an object|the argument))/,
    'A field is not its object.',
  ),
  exception(
    6,
    /^Patch<T, \{ skip: Key \}>.*: hold that of a known supertype/,
    'The field may lack what the subtype adds.',
  ),
  exception(3, /^(MissingKeys|ApplyJsonMergePatch)<.*: read a field of each value/, 'The values are not those of `T`.'),
];

/** Right code that a release compiled. These are breaks of the promise, and `CHANGELOG.md` gives their cures. */
export const unrestored: readonly Exception[] = [
  exception(
    33,
    /^(\w+Deep(Value)?|RequiredNonNull|ApplyPatchObject|OmitNamed)<.*: wrap it in itself/,
    'The compiler cannot see that applying the type twice changes nothing more.',
  ),
  exception(
    3,
    /^RequiredNonNull<T, Key> of T where .*: assign that of a subtype/,
    'The compiler does not relate two of these results while both wait.',
  ),
  exception(
    2,
    /^(ReadonlyDeep|RenameAll)<.*> of (globalThis|Omit).*: spread it/,
    'Through two mapped types of a parameter, the compiler no longer sees that the result is an object.',
  ),
  exception(
    15,
    /^(RequiredNonNull<T>|\w*View<).*: loop over its keys/,
    'A `for…in` loop cannot index a union, or a value that may be `null`. Other released code needs that union.',
  ),
  exception(
    4,
    /^(RequiredNonNull|Writable)<T> of .*: destructure it/,
    'The compiler cannot list the keys of a result that waits, and so finds none in its rest.',
  ),
  exception(
    6,
    /^(Partial|Required|RequiredNonNull)<T, Key> of T where T extends \[/,
    'Which element of the tuple changes depends on the key.',
  ),
  exception(
    9,
    /^(PartialDeep|Streaming)<T> of .*: infer a known type from the plain argument/,
    'A part of a value must not decide the parameter where another argument has the whole.',
  ),
  exception(
    3,
    /^((PickDeep|OmitDeep)<T, 'id'>|ModelSettings<T>) of T .*: declare (its first item|a spread of it)/,
    'The part that is taken out has only private names.',
  ),
  exception(
    13,
    /^(JsonMergePatch(Whole|Object)|LinkedFields|PartialDeep(Object|ObjectWith|Value)|StreamingObject)</,
    'This step is exported for declaration files, which neither infer through it nor apply it to a bare parameter.',
  ),
];

/** Sound code that only type-fest or ts-essentials compiles. */
export const behindPeers: readonly Exception[] = [
  exception(
    100,
    /: (index the argument by its keys|index it by the keys of the argument|destructure it)$/,
    'While the result waits for a key or a field, the compiler cannot list its keys.',
  ),
  exception(
    123,
    /: (pass it on|wrap it in itself|assign that of a subtype to it|hold that of .*)$/,
    'The compiler does not relate two of these results while both wait.',
  ),
  exception(7, /: spread it$/, 'Through two mapped types, the compiler no longer sees that the result is an object.'),
  exception(
    29,
    /^(AtLeastOne|AllOrNone|ExactlyOne)</,
    'The rule waits to learn whether a field can be given, so the result can be read but not built.',
  ),
  exception(9, /^RenameAll<.*> of Page<T>/, 'The items of a list in a field go by the name of the step.'),
  exception(4, /^Exclusive<.*: read/, 'The other members wait for the keys of the parameter.'),
  exception(
    4,
    /^(WritableDeep<T> of Record|KeysByValue<T, string> of Record|OmitByValue<T, string> of T &|OmitNamed<T, Key> of T \| null)/,
    'The peer leaves this argument as it is, where ours waits for the parameter.',
  ),
  exception(
    65,
    / of T where T extends (Record|Map|readonly|\(|\[|\{ id: string \}\[\])/,
    'The peer leaves a list, a record or a function as it is, where ours changes its fields.',
  ),
];
