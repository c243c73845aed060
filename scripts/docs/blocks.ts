/** The `ts` blocks of a page or of a file's doc comments. */

import { read } from '../lib/project.js';
import { sameDeclaration } from '../lib/public-api.js';

export function blocksIn(file: string): string[] {
  const text = file.endsWith('.ts') ? read(file).replace(/^ *\* ?/gm, '') : read(file);
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, block = '']) => block);
}

/** Turns each `//=> Result` line into an assertion about the type or constant that was declared before it. */
export function withAssertions(block: string): string {
  const code = block.replace(/^\/\/=> (.*(?:\n\/\/ {3,}.*)*)/gm, (_line: string, result: string, offset: number) => {
    const [, keyword, name] = [...block.slice(0, offset).matchAll(/^(?:export )?(type|const) (\w+)/gm)].at(-1) ?? [];
    return `same<${keyword === 'const' ? 'typeof ' : ''}${name}, ${result.replaceAll('\n//', '')}>();`;
  });
  return `${code}\n${sameDeclaration}`;
}
