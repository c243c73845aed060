/** The faults that the mutation check can put into the source. Each changes one branch, or drops one alternative. */

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import ts from 'typescript-6.0';
import { filesIn, read, root } from '../lib/project.js';

export interface Mutant {
  file: string;
  /** The type that it is in, and what it changes. It stays the same while other code moves. */
  name: string;
  /** The text of the file, with the fault in it. */
  text: string;
}

interface Change {
  description: string;
  replacement: string;
}

const shown = (node: ts.Node): string => node.getText().replace(/\s+/g, ' ').slice(0, 80);

const hasInfer = (node: ts.Node): boolean => ts.isInferTypeNode(node) || node.forEachChild(hasInfer) === true;

/** A test against `unknown` decides nothing. It only distributes over a union, or waits for a type parameter. */
const decidesNothing = ({ extendsType, falseType }: ts.ConditionalTypeNode): boolean =>
  /^[[\s,]*(unknown[\s,\]]*)+$/.test(extendsType.getText()) ||
  (hasInfer(extendsType) && falseType.getText() === 'never');

function changesTo(node: ts.Node): Change[] {
  if (ts.isConditionalTypeNode(node) && !decidesNothing(node)) {
    const test = `${shown(node.checkType)} extends ${shown(node.extendsType)}`;
    // The test stays, so that the type still distributes and waits as it did.
    const always = (branch: ts.Node): string =>
      `${node.checkType.getText()} extends ${node.extendsType.getText()} ? (${branch.getText()}) : (${branch.getText()})`;
    const never = { description: `never \`${test}\``, replacement: always(node.falseType) };
    return hasInfer(node.extendsType)
      ? [never]
      : [never, { description: `always \`${test}\``, replacement: always(node.trueType) }];
  }
  if (!ts.isUnionTypeNode(node) || node.types.length < 2) return [];
  // The `| false` of an idiom only stops distribution.
  return node.types
    .filter((member) => member.getText() !== 'false')
    .map((member) => ({
      description: `without \`${shown(member)}\``,
      replacement: node.types.flatMap((other) => (other === member ? [] : `(${other.getText()})`)).join(' | '),
    }));
}

function mutantsOf(file: string, text: string = read(file)): Mutant[] {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const found: Mutant[] = [];
  for (const statement of source.statements) {
    if (!ts.isTypeAliasDeclaration(statement) && !ts.isInterfaceDeclaration(statement)) continue;
    const seen: string[] = [];
    const visit = (node: ts.Node): void => {
      for (const { description, replacement } of changesTo(node)) {
        const repeat = seen.filter((other) => other === description).length;
        seen.push(description);
        found.push({
          file,
          name: `${statement.name.text}: ${description}${repeat > 0 ? ` (${repeat + 1})` : ''}`,
          text: source.text.slice(0, node.getStart()) + replacement + source.text.slice(node.end),
        });
      }
      node.forEachChild(visit);
    };
    visit(statement);
  }
  return found;
}

/** The tables of platform classes are held to a scan of the globals, which no type suite repeats. */
export const mutants: readonly Mutant[] = filesIn('src', '.ts')
  .filter((file) => !file.endsWith('platform-classes.ts'))
  .flatMap((file) => mutantsOf(file));

const isCentral = ({ file }: Mutant): boolean => /^src\/(views|secrets|core)\//.test(file);

/** A hash of the name orders them, so an edit changes few picks. */
function shuffled(among: readonly Mutant[], seed: string): Mutant[] {
  const rank = ({ name }: Mutant): string => createHash('sha256').update(seed).update(name).digest('hex');
  return among
    .map((mutant) => ({ mutant, key: rank(mutant) }))
    .sort((a, b) => a.key.localeCompare(b.key))
    .map(({ mutant }) => mutant);
}

/** Four in five are from `views`, `secrets` and `core`. */
export function sample(count: number, seed: string): Mutant[] {
  const first = (size: number, central: boolean): Mutant[] =>
    shuffled(mutants, seed)
      .filter((mutant) => isCentral(mutant) === central)
      .slice(0, size);
  const central = Math.round(count * 0.8);
  return [...first(central, true), ...first(count - central, false)];
}

/** A sample of the mutants that `commit` did not have, in any file. */
export function sampleSince(commit: string, count: number, seed: string): Mutant[] {
  const git = (...parameters: string[]): string => execFileSync('git', parameters, { cwd: root, encoding: 'utf8' });
  const files = git('ls-tree', '-r', '--name-only', commit, 'src').trim().split('\n');
  const former = new Set(
    files.flatMap((file) => mutantsOf(file, git('show', `${commit}:${file}`))).map(({ name }) => name),
  );
  return shuffled(
    mutants.filter(({ name }) => !former.has(name)),
    seed,
  ).slice(0, count);
}
