/** A list as an object: its positions, its other elements, and what a subclass adds. `length` and the methods are left out. */
export type ListFields<T extends readonly unknown[]> = [
  {
    [Key in keyof T as Key extends `${number}`
      ? Key
      : Key extends number
        ? number extends T['length']
          ? Key
          : never
        : Key extends keyof unknown[]
          ? never
          : Key]: T[Key];
  },
][0];
