// Bundles a checkout's kit and gateway into the folder that it is given. ../prebuilt.ts says why.
import { mkdir, mkdtemp, rename, rm, symlink, writeFile, chmod } from 'node:fs/promises';
import { dirname, extname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readManifest } from '../project/manifest.ts';
import { bundle, subprocessImports } from './bundle.ts';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const [folder = ''] = process.argv.slice(2);

const exportsOf = (name: string): string[] =>
  Object.values(Object(readManifest(join(root, 'packages', name)).exports)).map((file) =>
    join(root, 'packages', name, String(file)),
  );

/** All that a service or a configuration module shares objects with. GraphQL stays out, since libraries import its files one by one. */
const entries = [
  ...['runtime', 'subgraph'].flatMap(exportsOf),
  ...['packages/postgres/src/index.ts', 'gateway/src/index.ts', 'gateway/src/main.ts'].map((file) =>
    join(root, file),
  ),
  ...['kysely', 'zod'].map((name) => fileURLToPath(import.meta.resolve(name))),
];

const outputOf = (entry: string): string => `${relative(root, entry).slice(0, -extname(entry).length)}.js`;

const redirects = entries.map((entry) => [
  pathToFileURL(entry).href,
  pathToFileURL(join(folder, outputOf(entry))).href,
]);
const register = `
  const redirects = new Map(${JSON.stringify(redirects)});
  process.getBuiltinModule('node:module').registerHooks({
    resolve(specifier, context, next) {
      const found = next(specifier, context);
      return redirects.has(found.url) ? { url: redirects.get(found.url), format: 'module' } : found;
    },
  });`;

await mkdir(dirname(folder), { recursive: true });
const staging = await mkdtemp(`${folder}-`);
try {
  await bundle(root, staging, { entries, external: ['graphql'], target: 'node24' });
  await writeFile(
    join(staging, 'package.json'),
    JSON.stringify({ type: 'module', imports: subprocessImports }),
  );
  await writeFile(join(staging, 'register.js'), register);
  await symlink(join(root, 'packages/explorer'), join(staging, 'packages/explorer'), 'junction');
  await chmod(staging, 0o755);
  // Another start may have built it meanwhile.
  await rename(staging, folder).catch(() => {});
} finally {
  await rm(staging, { recursive: true, force: true });
}
