/**
 * Each release, and its commit. The checks demand a record in `records/` and a program in `test-d/released/` for each.
 */
export const releases: Readonly<Record<string, string>> = {
  '0.1.0': '316d115',
  '0.2.0': 'fb874e1',
  '0.3.0': '89f4cb8',
  '0.4.0': 'e5c3298',
};
