/**
 * A table that may give a `Value` for each of `Keys`. A table that says nothing of `toString` or `constructor` still
 * inherits one, so such a key also takes what every object has.
 */
export type KeyTable<Keys extends PropertyKey, Value> = [{ [Key in Keys]?: Value | InheritedAt<Key> }][0];

export type InheritedAt<Key> = Key extends keyof Object ? Object[Key] : never;
