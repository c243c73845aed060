import type { Equals, IdentityBox, IdentityBoxes } from '../../everyday/type-tests.js';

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
