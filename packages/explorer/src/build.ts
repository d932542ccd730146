// Builds the explorer into dist/, unless that is current. The stamp file holds esbuild's list of inputs, for the notices.
import { hash } from 'node:crypto';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { copyFile, mkdtemp, rename, rm, writeFile, chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = join(import.meta.dirname, '..');
const resolve = (path: string): string => fileURLToPath(import.meta.resolve(path));
const dist = join(folder, 'dist');

const sources = ['package.json', ...globSync('src/**/*.*', { cwd: folder }).toSorted()];
const stamp = `${hash('sha1', sources.map((file) => readFileSync(join(folder, file), 'utf8')).join())}.json`;

if (!existsSync(join(dist, stamp))) {
  console.error('Building the explorer. This happens once for each change to it.');
  const { build, stop } = await import('esbuild');
  const staging = await mkdtemp(`${dist}-`);
  const { metafile } = await build({
    absWorkingDir: join(folder, '../..'),
    entryPoints: {
      app: join(folder, 'src/app/main.tsx'),
      rest: join(folder, 'src/app/rest.ts'),
      'editor.worker': resolve('monaco-editor/editor/editor.worker.js'),
      'json.worker': resolve('monaco-editor/languages/features/json/json.worker.js'),
      'graphql.worker': resolve('monaco-graphql/esm/graphql.worker.js'),
    },
    outdir: staging,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    loader: { '.ttf': 'file' },
    metafile: true,
    logLevel: 'error',
    // Its process would keep the memory for as long as the graph runs.
  }).finally(stop);
  for (const page of ['index.html', 'rest.html'])
    await copyFile(join(folder, 'src/app', page), join(staging, page));
  await writeFile(join(staging, stamp), JSON.stringify(metafile));
  await chmod(staging, 0o755);
  // Another start may have built it meanwhile.
  if (!existsSync(join(dist, stamp))) await rm(dist, { recursive: true, force: true });
  await rename(staging, dist).catch(() => rm(staging, { recursive: true }));
}
