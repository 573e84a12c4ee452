// Writes the self-contained bundle: tsx scripts/bundle.ts [FOLDER=dist]

import { createHash } from 'node:crypto';
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'rolldown';
import { settingsSchema } from '../src/engine/config/schema.js';
import { packGrammars } from './packGrammars.js';
import { textImports } from './textImports.js';
import { thirdPartyNotices } from './thirdPartyNotices.js';

const root = resolve(import.meta.dirname, '..');
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { 'no-types': { type: 'boolean' } },
});
const folder = resolve(positionals[0] ?? join(root, 'dist'));

/** Changes with anything that could change what a file's notes are, so that an older cache is not used. */
function buildId(): string {
  const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.(?:ts|css|mustache)$/.test(path),
  );
  const hash = createHash('sha256');
  for (const path of [...sources.map((source) => join('src', source)).sort(), 'package-lock.json'])
    hash.update(readFileSync(join(root, path)));
  return hash.digest('hex').slice(0, 16);
}

/** Each file costs Node.js most of a millisecond, so what is loaded together lies together. A chunk takes its imports along. */
const CHUNKS = Object.entries({
  nearest: ['cli/nearestProject'],
  start: ['cli/hookCommand'],
  project: ['engine/config/project', 'engine/config/loadConfig', 'repository/snapshot/storedSnapshot'],
  engine: ['cli/runHook', 'cli/buildCommand'],
}).map(([name, files], index) => {
  // This throws for a file that has moved, which would otherwise only make the start slower.
  const paths = files.map((file) => realpathSync(join(root, 'src', `${file}.ts`)));
  return { name, test: (id: string) => paths.includes(resolve(id)), priority: 10 - index };
});

const grammars = packGrammars(join(root, 'dist'));
rmSync(folder, { recursive: true, force: true });
mkdirSync(join(folder, 'grammars'), { recursive: true });
for (const { name, bytes } of grammars) writeFileSync(join(folder, name), bytes);

const modules = grammars.map(({ source }) => source);
const { output } = await build({
  cwd: root,
  input: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    action: 'src/action/main.ts',
    'chunks/readAheadThread': 'src/engine/extract/tags/readAheadThread.ts',
  },
  platform: 'node',
  plugins: [textImports(modules)],
  transform: {
    target: 'node20.19',
    define: {
      BUILD_ID: JSON.stringify(buildId()),
    },
  },
  // tree-sitter's loader has an `eval` for JavaScript inside WebAssembly, which no grammar uses.
  checks: { eval: false },
  // css-tree's main entry reads its data from files beside it.
  resolve: { mainFields: ['module', 'main'], alias: { 'css-tree': 'css-tree/dist/csstree.esm' } },
  // CommonJS, because Node starts it faster than ES modules and the hook runs on every commit.
  output: {
    dir: folder,
    format: 'cjs',
    chunkFileNames: 'chunks/[name].js',
    codeSplitting: { groups: CHUNKS },
    minify: 'dce-only',
    comments: false,
  },
});
chmodSync(join(folder, 'cli.js'), 0o755);

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
modules.push(...output.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : [])));
writeFileSync(join(folder, 'package.json'), json({ type: 'commonjs' }));
writeFileSync(
  join(folder, 'schema.json'),
  json({ title: 'docstrata settings', ...toJsonSchema(settingsSchema) }),
);
writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(modules));

if (!values['no-types']) {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entry = {
    filePath: join(root, 'src/index.ts'),
    output: { noBanner: true, exportReferencedTypes: false },
  };
  writeFileSync(join(folder, 'index.d.ts'), generateDtsBundle([entry]).join(''));
}
