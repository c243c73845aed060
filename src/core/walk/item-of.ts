/** What a container holds: elements, a map's values, or a promise's result. */
export type ItemOf<Container> = Container extends readonly unknown[]
  ? Container[number]
  : Container extends ReadonlyMap<any, infer Item>
    ? Item
    : Container extends ReadonlySet<infer Item>
      ? Item
      : Container extends Promise<infer Item>
        ? Item
        : never;

export type KeyOfMap<T> = T extends ReadonlyMap<infer Key, unknown> ? Key : never;
