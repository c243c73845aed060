/**
 * The types that every recursive type leaves whole, in all of one program. Add yours by augmenting it once; the names
 * of the members do not matter. Anything assignable to one of them counts.
 *
 * @example
 * ```ts
 * interface GeoPoint {
 *   srid: 4326;
 *   coordinates: [number, number];
 * }
 * declare module 'derived-types' {
 *   interface Leaves {
 *     point: GeoPoint;
 *   }
 * }
 * type Draft = PartialDeep<{ at: GeoPoint }>;
 * //=> { at?: GeoPoint }
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs augment it
export interface Leaves {}
