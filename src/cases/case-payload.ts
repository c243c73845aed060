import type { NameKey } from '../core/basics/keys.js';
import type { Primitive } from '../core/basics/primitive.js';
import type { CaseNames } from './case-names.js';
import type { Discriminant, Discriminated, TagKeys } from './discriminant.js';

/**
 * The fields of the cases `Names` without their tag. A bare literal has none, so its payload is `{}`.
 *
 * Use it for the argument of a function that builds one case.
 *
 * @see `ExtractCases`, which keeps the tag.
 * @example
 * ```ts
 * type Bank = CasePayload<{ via: 'card'; pan: string } | { via: 'bank'; iban: string }, 'bank'>;
 * //=> { iban: string }
 * ```
 */
export type CasePayload<
  Union extends Discriminated<Union, Key>,
  Names extends CaseNames<Union, Key>,
  Key extends TagKeys<Union> = Discriminant<Union>,
> = [Union, Names] extends [unknown, unknown] ? Payload<Union, Names, Key> : never;

type Payload<Member, Names, Key> = Member extends Primitive
  ? Member extends Names
    ? {}
    : never
  : [Extract<Member[Key & keyof Member], Names>] extends [never]
    ? never
    : { [Field in keyof Member as Field extends Key | NameKey ? never : Field]: Member[Field] };
