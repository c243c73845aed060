/** What Rust's restructed does: views and patches from lists of fields, presets, and a model's base and defaults. */

import assert from 'node:assert/strict';
import { exact, type Model, type PatchView, type View } from 'derived-types';

interface Member {
  id: number;
  name: string;
  motto?: string;
  password: string;
  audit: string;
}

type MemberModel = Model<
  Member,
  { id: 'readOnly'; password: 'writeOnly' },
  { base: { omit: 'audit' }; defaults: { preset: 'read' } }
>;

const member: Member = { id: 1, name: 'Kim', motto: 'Onward', password: 'secret', audit: 'imported' };
const { password, audit: _audit, ...visible } = member;

// The default preset drops the password, and the base drops the audit trail.
assert.deepEqual(exact<View<MemberModel>>()(visible), { id: 1, name: 'Kim', motto: 'Onward' });
// @ts-expect-error the stored member has both
exact<View<MemberModel>>()(member);

// `fields`, `omit` and a view's own preset
assert.deepEqual(exact<View<MemberModel, { fields: 'id' }>>()({ id: member.id }), { id: 1 });
const login = exact<View<MemberModel, { preset: 'write'; omit: 'motto' }>>()({ name: member.name, password });
assert.deepEqual(Object.keys(login), ['name', 'password']);

// `MaybeUndefined`: under a preset, an optional field can be left, set, or cleared with null.
type Change = PatchView<MemberModel, { preset: 'write' }>;

function update(target: Member, change: Change): Member {
  const { motto, ...rest } = { ...target, ...change };
  return motto === null || motto === undefined ? rest : { ...rest, motto };
}

assert.equal(update(member, {}).motto, 'Onward');
assert.equal(update(member, { motto: 'Upward' }).motto, 'Upward');
assert.ok(!('motto' in update(member, { motto: null })));
// @ts-expect-error a required field cannot be cleared
export const nameless: Change = { name: null };
