/** The snippets that a release or a peer compiled and that we do not, each with its reason. */

export interface Exception {
  /** Matches the names of the snippets. The first exception that matches a snippet has it. */
  snippets: RegExp;
  /** How many snippets it has, so that a pattern cannot hide a new failure. */
  count: number;
  reason: string;
}

const exception = (count: number, snippets: RegExp, reason: string): Exception => ({ snippets, count, reason });

/** The snippet relied on a wrong result, which `docs/upgrading.md` names. */
export const corrected: readonly Exception[] = [
  exception(111, /^(Get|Create|Patch)?View<.*> of .*(\[|Promise<)/, 'A view of a container is a container of views.'),
  exception(5, /^FieldsOf<T> of .*(\[|Promise<)/, 'The fields of a container are those of its items.'),
  exception(30, /^RenameAll<.*> of (?!.*: spread it).*(\[|Map<|Promise<)/, 'The rows of a container are renamed.'),
  exception(
    40,
    /^(ApplyPatch|MergePatches)<.*> of .*(\[|Promise<|\| null)/,
    'A spread of a container or of `null` is an object.',
  ),
  exception(2, /^Streaming<T> of \(Promise/, 'JSON holds no promise.'),
  exception(9, /^ValueAt<.*: spread it/, 'The value is a string. It passed for `undefined`, which can be spread.'),
  exception(41, /^OptionalKeys<T> of/, 'The keys passed for `never`, and so for any type.'),
  exception(31, / of (\(.*\) \| undefined|T \| null) where .*: index it by the keys/, 'The value may be missing.'),
  exception(8, /^\w+Deep<T, \{ leaves: Date \}> of .*: spread it/, 'The value may be a primitive.'),
  exception(4, /^(Partial|Readonly)DeepValue<.* object: assign it to a partial/, 'A deep type is no shallow partial.'),
  exception(36, /^LinkedView<T, never,/, 'With `never` as its model the view had no fields, and took any object.'),
  exception(6, /^Handlers<T> of (Box|T\[)/, 'The argument is no union of cases.'),
  exception(2, /^NonNull<T, Key> of .*: write a field/, 'The field may be readonly.'),
  exception(1, /^ValueOf<T, Key> of \[.*: assert/, 'An element of a tuple is not that tuple.'),
  exception(12, /^OmitByValue<.*> of .*\[\].*: (assign it to|loop|index it)/, 'The result has no methods of a list.'),
];

/** Right code that 0.1.0 or 0.2.0 compiled. These are breaks of the promise, and `docs/limits.md` gives their cures. */
export const unrestored: readonly Exception[] = [
  exception(
    37,
    /^(\w+Deep(Value)?|RequiredNonNull|ApplyPatchObject|OmitNamed)<.*: wrap it in itself/,
    'The compiler cannot see that applying the type twice changes nothing more.',
  ),
  exception(
    3,
    /^RequiredNonNull<T, Key> of T where .*: assign that of a subtype/,
    'The type is a union while it waits, so that its keys are keys of `T`. A union is not related by its arguments.',
  ),
  exception(
    2,
    /^(ReadonlyDeep|RenameAll)<.*> of (globalThis|Omit).*: spread it/,
    'Through two mapped types of a parameter, the compiler no longer sees that the result is an object.',
  ),
  exception(
    12,
    /^((Required|Writable)DeepValue<.* object: assign it to a partial|JsonMergePatchWhole<)/,
    'This step is exported for declaration files, which never apply it to a bare type parameter.',
  ),
];

/** Sound code that only type-fest or ts-essentials compiles. */
export const behindPeers: readonly Exception[] = [
  exception(
    111,
    /: index the argument by its keys$/,
    'While the result waits for a key or a field, the compiler cannot list its keys.',
  ),
  exception(
    67,
    /: (pass it on|wrap it in itself|assign that of a subtype to it)$/,
    'The compiler does not relate two of these results while both wait.',
  ),
  exception(7, /: spread it$/, 'Through two mapped types, the compiler no longer sees that the result is an object.'),
  exception(
    40,
    /^(AtLeastOne|AllOrNone)<.*: (assign the argument|assign an empty|build it)/,
    'The rule waits to learn whether a field can be given, so the result can be read but not built.',
  ),
  exception(4, /^Exclusive<.*: read/, 'The other members wait for the keys of the parameter.'),
  exception(
    8,
    /^(WritableDeep<T> of Record|KeysByValue<T, string> of Record|OmitByValue<T, string> of T &|OmitNamed<T, Key> of T \| null)/,
    'The peer leaves this argument as it is, where ours waits for the parameter.',
  ),
];
