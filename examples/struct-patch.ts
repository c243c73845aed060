/** What Rust's struct-patch does: apply, merge and diff patches, and fill empty fields. */

import assert from 'node:assert/strict';
import type { ApplyPatch, Diff, Fill, Filler, MergePatches, Patch } from 'derived-types';
import { z } from 'zod';

interface Item {
  id: number;
  count: number;
  note: string | null;
  size: { w: number; h: number };
  tags: string[];
}

const item: Item = { id: 1, count: 42, note: 'fragile', size: { w: 1, h: 2 }, tags: [] };

// A patch from JSON text, with `skip` and `nesting`.
type ItemPatch = Patch<Item, { skip: 'id'; nested: 'size' }>;

const itemPatch: z.ZodType<ItemPatch> = z.strictObject({
  count: z.number().exactOptional(),
  note: z.string().nullable().exactOptional(),
  size: z.strictObject({ w: z.number().exactOptional(), h: z.number().exactOptional() }).exactOptional(),
  tags: z.array(z.string()).exactOptional(),
});

function apply(target: Item, patch: ItemPatch): ApplyPatch<Item, ItemPatch, { deep: true }> {
  return { ...target, ...patch, size: { ...target.size, ...patch.size } };
}

const patched: Item = apply(item, itemPatch.parse(JSON.parse('{ "note": null, "size": { "h": 5 } }')));
assert.deepEqual(patched, { id: 1, count: 42, note: null, size: { w: 1, h: 5 }, tags: [] });
assert.throws(() => itemPatch.parse(JSON.parse('{ "id": 2 }')), z.ZodError);

// Merging: the later patch wins.
const earlier = { count: 1, note: 'first' } as const;
const later = { note: null } as const;
const merged: MergePatches<typeof earlier, typeof later> = { ...earlier, ...later };
assert.deepEqual(apply(item, merged), apply(apply(item, earlier), later));

// A diff is the patch from one to the other.
const before = { count: 1, note: 'same' } as const;
const after = { count: 2, note: 'same' } as const;
const diff: Diff<typeof before, typeof after> = { count: after.count };
assert.deepEqual({ ...before, ...diff }, after);

// A filler writes only where the target is empty. `count` is extendable, so 0 is empty there.
type Rules = { extendable: 'count' };
type ItemFiller = Filler<Item, Rules>;

function fill(target: Item, filler: ItemFiller): Fill<Item, ItemFiller, Rules> {
  return {
    ...target,
    count: target.count || (filler.count ?? 0),
    note: target.note ?? filler.note ?? null,
    tags: target.tags.length > 0 ? target.tags : (filler.tags ?? []),
  };
}

const once = fill({ ...item, count: 0, note: null }, { count: 3, note: 'first', tags: ['a'] });
assert.deepEqual(once, { ...item, count: 3, note: 'first', tags: ['a'] });
assert.deepEqual(fill(once, { count: 9, note: 'second', tags: ['b'] }), once);
// @ts-expect-error an id is never empty
export const wrong: ItemFiller = { id: 2 };
