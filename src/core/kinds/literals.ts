/*
 * Patterns that match an object type which is written as a literal or a mapped type, as generators and schema libraries
 * write them. Only those have an implicit index signature, so no class, interface, array or function matches.
 */

/** Any such object. It has no private members, so none of its fields has to be read. */
export interface TypeLiteral {
  [key: symbol]: never;
}

/** A literal that is no scalar, and no mapped copy of a built-in object such as `Readonly<Blob>`. */
export interface PlainLiteral extends TypeLiteral {
  addEventListener?: never;
  arrayBuffer?: never;
  stack?: never;
  toJSON?: never;
}

/** A literal that is surely data. Each member rules out a React element, and reads only one field to do so. */
export type DataLiteral = LiteralWithoutProps | LiteralWithoutNullKey | LiteralWithoutComponent;

interface LiteralWithoutProps extends PlainLiteral {
  props?: never;
}

interface LiteralWithoutNullKey extends PlainLiteral {
  key?: {} | undefined;
}

interface LiteralWithoutComponent extends PlainLiteral {
  type?: string | undefined;
}
