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

/** A literal that is surely data, since it is no React element either. */
export interface DataLiteral extends PlainLiteral, WithoutProps {}

/**
 * An object that has `props` fails against a private member before the type of that field is read. So the field may be
 * a type parameter, or be derived from its own object. Testing `keyof` instead adds 6% to the cost of a deep type.
 */
declare class WithoutProps {
  private props?: never;
}
