/*
 * How far each recursion goes before it gives up. All the limits are here, with what happens past each.
 */

/** Containers inside containers, and records inside a link. A view assumes that anything further in needs it. */
export type MostContainerLevels = 8;

/** Levels that a view searches for a model. Past them it assumes that there is one, and takes the full walk. */
export type MostLevelsSearchedForModels = 5;

/** Levels in which a key is looked for. Past them any key is taken. */
export type MostLevelsSearchedForKeys = 16;

/** Levels of a service in which a change of parameters is checked. Further in, the method's type becomes the error. */
export type MostLevelsOfMethods = 4;

/** Tuples directly inside tuples. More are taken for a cycle, which only costs the labels. */
export type MostTupleLevels = 6;

/** Lists directly inside lists that are created innermost first. More would nest too many instantiations. */
export type MostListLevels = 20;

/** Levels of a sealed view that are created innermost first. */
export type MostCopiedLevels = 64;

/** The same for `Redacted`. The compiler compares no more than this many levels. */
export type MostRedactedLevels = 100;

/** Levels that the search for secrets walks before it starts to remember where it has been. */
export type MostShallowLevels = 8;

/** Levels in a row with no new field name. Past them the search for secrets reports the field that it entered by. */
export type MostIdleLevels = 64;

/** Wrappers around one value, such as lists and promises. What lies further in is unseen. */
export type MostWrappers = 64;

/** Wrappers that are opened to ask whether a field could hold a secret. Past them it could. */
export type MostWrappersCompared = 4;

/** Objects in or below cycles for which `Leaks` walks from each route. With more, the routes share one walk. */
export type MostObjectsInCycles = 48;

/** `OneLess[N]` is `N - 1`, and stays at zero. */
// biome-ignore format: a table
export type OneLess = [
  0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24,
  25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49,
  50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74,
  75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99,
];
