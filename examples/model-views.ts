/** What Rust's model-views does: three views of one model, nested views, and explicit patch fields. */

import assert from 'node:assert/strict';
import type { CreateView, FieldPatch, GetView, Model, PatchView } from 'derived-types';

interface Owner {
  name: string;
  pin: string;
}
interface Locker {
  id: number;
  label: string;
  size: number;
  owner: Owner;
}

type OwnerModel = Model<Owner, { pin: 'writeOnly' }>;
type LockerModel = Model<
  Locker,
  { id: 'readOnly'; size: { create: 'optional' }; owner: { model: OwnerModel; patch: 'forbidden' } }
>;

const body: CreateView<LockerModel> = { label: 'A1', owner: { name: 'Kim', pin: '1234' } };
const stored: Locker = { size: 1, ...body, id: 1 };

const response: GetView<LockerModel, { seal: true }> = { ...stored, owner: { name: stored.owner.name } };
assert.deepEqual(response, { id: 1, label: 'A1', size: 1, owner: { name: 'Kim' } });
// @ts-expect-error the owner still has a pin
export const leak: GetView<LockerModel, { seal: true }> = stored;

// `Patch::Ignore` is an absent key...
const patch: PatchView<LockerModel> = { label: 'B2' };
assert.deepEqual({ ...stored, ...patch }, { ...stored, label: 'B2' });

// ...or a value of its own.
function resolve<Value>(old: Value, field: FieldPatch<Value>): Value {
  return field.kind === 'update' ? field.value : old;
}

const explicit: PatchView<LockerModel, { explicit: true }> = {
  label: { kind: 'ignore' },
  size: { kind: 'update', value: 2 },
};
assert.deepEqual([resolve(stored.label, explicit.label), resolve(stored.size, explicit.size)], ['A1', 2]);
