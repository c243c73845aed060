/** The uses of our types that the snippets try: one for each export, and more for options and generic keys. */

import { genericUses } from '../lib/generic-uses.js';
import type { Use } from './snippets.js';

const names = (list: string, rest: string): Use[] => list.split(' ').map((name) => ({ type: `${name}<T${rest}>` }));

export const uses: readonly Use[] = [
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
];

export const nameOf = ({ type }: Use): string => type.slice(0, type.indexOf('<'));
