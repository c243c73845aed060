/** Whether the compiler holds two types to be identical, modifiers included. */
export type Equals<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;

/**
 * Whether `T` has more than one member. It compares once: a comparison for each member would instantiate the whole
 * union each time, unless the union has an alias.
 */
export type IsUnion<T> = [T] extends [never]
  ? false
  : Equals<IdentityBoxes<T>, IdentityBox<T>> extends true
    ? false
    : true;

/** The brackets give `true` for a type that the compiler could not find, where a bare test would give that type. */
export type IsAny<T> = [0] extends [1 & T] ? true : false;

/**
 * Whether two types are the very same one. `Equals` compares structure, and gives up with `true` a few levels into
 * look-alike nesting; this only asks whether a union would keep the two apart. `NoInfer` stops the compiler from
 * reading their fields as it compares the probes, since one of those may be waiting for the answer.
 */
export type IsSameType<Left, Right> = Equals<
  NoInfer<IdentityBox<Left>>,
  NoInfer<IdentityBox<Left> | IdentityBox<Right>>
>;

/**
 * Whether each of `Members` is itself a member of `Union`. Boxing them sheds the aliases that would tell them apart.
 */
export type IsAmong<Members, Union> = IsSameType<IdentityBoxes<Union>, IdentityBoxes<Union> | IdentityBoxes<Members>>;

type IdentityBoxes<T> = T extends unknown ? IdentityBox<T> : never;

/** It is no interface, so that a declaration file can spell it out. */
type IdentityBox<T> = { content: T };
