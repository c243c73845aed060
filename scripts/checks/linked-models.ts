/** Twelve interfaces that all refer to each other, with a model of each and a variant that differs in one field. */

const indexes = Array.from({ length: 12 }, (_, index) => index);

function declare(prefix: string, index: number, own: string): string {
  const links = indexes.map(
    (other) => `to_${other}${other % 3 === 0 ? '?' : ''}: ${prefix}${other}${other % 3 === 1 ? '[]' : ''};`,
  );
  return `export interface ${prefix}${index} { ${own} ${links.join(' ')} }`;
}

function model(index: number): string {
  const links = indexes.map((other) => `to_${other}: { model: Model${other} };`);
  return `export type Model${index} = Model<Node${index}, { id: 'readOnly'; secret: 'writeOnly'; ${links.join(' ')} }>;`;
}

export const linkedModels: string = indexes
  .flatMap((index) => [
    declare('Node', index, `id: number; secret: string; own_${index}: true;`),
    declare('Other', index, `id: string; secret: string; own_${index}: true;`),
    declare('Copy', index, `id: number; secret: string; own_${index}: true;`),
    model(index),
  ])
  .join('\n');
