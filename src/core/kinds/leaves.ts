/**
 * The types that every recursive type leaves whole, in all of one program. Add yours by augmenting it once; the names
 * of the members do not matter. Anything assignable to one of them counts.
 *
 * Use it for a value class whose members are all public, which would otherwise be taken apart.
 *
 * @example
 * ```ts
 * interface Colour {
 *   space: 'srgb';
 *   channels: [number, number, number];
 * }
 * declare module 'derived-types' {
 *   interface Leaves {
 *     colour: Colour;
 *   }
 * }
 * type Draft = PartialDeep<{ ink: Colour }>;
 * //=> { ink?: Colour }
 * ```
 */
export interface Leaves {}
