import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumer, type Files } from '../lib/consumer.js';
import { filesIn, read, runTool, writeFiles } from '../lib/project.js';

/** With these settings, Prisma needs none of the engines that its install script would download. */
const config = `import { PGlite } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
export default {
  experimental: { adapter: true },
  engine: 'js',
  schema: 'schema.prisma',
  adapter: async () => new PrismaPGlite(new PGlite()),
};`;

/** The files of a real Prisma client for `schema.prisma`. Its entry is `generated/client.ts`. */
export function prismaClient(): Files {
  const folder = consumer({ 'prisma.config.ts': config });
  writeFiles(folder, { 'schema.prisma': read('scripts/orm/schema.prisma') });
  // Otherwise the command asks Prisma's servers for a newer version.
  process.env.CHECKPOINT_DISABLE = '1';
  const { ok, output } = runTool('prisma', ['generate', '--no-hints'], folder);
  if (!ok) throw new Error(output);
  return Object.fromEntries(
    filesIn('generated', '.ts', folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]),
  );
}
