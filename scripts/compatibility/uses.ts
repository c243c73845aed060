/** The uses of our types that the snippets try: one for each export, and more for options and generic keys. */

import { rows } from '../docs/switching-rows.js';
import { genericUses } from '../lib/generic-uses.js';
import type { Use } from './snippets.js';

const names = (list: string, rest: string): Use[] => list.split(' ').map((name) => ({ type: `${name}<T${rest}>` }));

const own: readonly Use[] = [
  ...genericUses.map(({ type, constraint }) => ({ type: type.replace(' Model<', ' lib.Model<'), constraint })),
  ...names('Partial Required Readonly Writable RequiredNonNull NonNull ValueOf', ''),
  ...names('Partial Required Readonly Writable RequiredNonNull NonNull PickNamed OmitNamed ValueOf', ', Key'),
  ...names('PartialDeep RequiredDeep ReadonlyDeep WritableDeep', ', { leaves: Date }'),
  ...names('GetView View', ", { omit: 'id' }"),
  ...names('GetView PatchView', ', { seal: true }'),
  ...names('Patch', ', { nested: true }'),
  ...names('Patch Completable', ", { skip: 'id' }"),
  ...names('ApplyPatch MergePatches', ', lib.Patch<T>'),
  ...names('RenameAll', ", 'camelCase', { deep: true }"),
  ...names('PickDeep OmitDeep ValueAt', ", 'id'"),
  ...names('AtLeastOne', ', Key'),
  ...names('Patch Completable', ', { skip: Key }'),
  ...names('GetView', ', { omit: Key }'),
  // The list of exports gives these a function. Here they also meet objects, records and containers.
  ...names('Asyncify', ' & {}'),
  ...names('OverrideReturnType', ', void'),
  ...names('OmitParameters', ', 1'),
  ...names('ExtendParameters', ', { after: [stop?: 1] }'),
];

export const peers = ['type-fest', 'ts-essentials'] as const;

export const isPeer = (library: string): boolean => peers.some((peer) => peer === library);

/** A row of the switching guide names the field `a`, where a row of the snippets has `id` and `home`. */
const forRow = (type: string, key: string): string =>
  type
    .replace(/\bK\b/, key)
    .replace(/'a\.[bc]'/, "'home.city'")
    .replace('{ a: { b: true } }', '{ home: { city: true } }')
    .replace('{ a: 0 }', '{ id: 0 }')
    .replace("'a.0.b'", "'home.city'");

/** A peer's counterparts of our types, from the switching guide. Where it has two, the first counts. */
export function counterparts(peer: (typeof peers)[number]): Required<Pick<Use, 'type' | 'nameOfType'>>[] {
  return rows[peer]
    .flatMap(({ theirs, ours }) =>
      ["'id'", 'Key'].map((key) => ({ type: forRow(theirs, key), nameOfType: forRow(ours, key) })),
    )
    .filter(({ nameOfType }, index, all) => all.findIndex((other) => other.nameOfType === nameOfType) === index);
}

export const uses: readonly Use[] = [
  ...own,
  ...peers.flatMap(counterparts).map(({ nameOfType }) => ({ type: nameOfType })),
].filter(({ type }, index, all) => all.findIndex((other) => other.type === type) === index);
