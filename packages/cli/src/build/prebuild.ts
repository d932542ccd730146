// Bundles a checkout's kit and gateway into the folder that it is given. ../prebuilt.ts says why.
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, symlink, writeFile, chmod } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readManifest } from '../project/manifest.ts';
import { bundle, subprocessImports } from './bundle.ts';
import { bundledGraphql, graphqlEntry, writeStandIns } from './bundled-graphql.ts';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const [folder = ''] = process.argv.slice(2);

const exportsOf = (name: string): string[] =>
  Object.values(Object(readManifest(join(root, 'packages', name)).exports)).map((file) =>
    join(root, 'packages', name, String(file)),
  );

/** All that a service or a configuration module shares objects with. */
const entries = [
  ...['runtime', 'subgraph'].flatMap(exportsOf),
  ...['packages/postgres/src/index.ts', 'gateway/src/index.ts', 'gateway/src/main.ts'].map((file) =>
    join(root, file),
  ),
  // What `orrery up` loads.
  ...['@orrery/postgres/embedded', '@orrery/supergraph/config'].map((name) =>
    fileURLToPath(import.meta.resolve(name)),
  ),
  // The kit's libraries that services import too.
  ...['kysely', 'zod'].map((name) => fileURLToPath(import.meta.resolve(name))),
  createRequire(join(root, 'packages/runtime/package.json')).resolve('jose'),
];

const outputOf = (entry: string): string => `${relative(root, entry).slice(0, -extname(entry).length)}.js`;

/**
 * `redirects` has, by a module's URL, the path in the bundle that takes its place. `digests` spare the kit's cache a search for its own code.
 * Node's resolver is slow, so it is not asked about the bundle's own files, nor twice from one folder.
 */
const registering = (redirects: string[][], digests: string[][]): string => `
  globalThis[Symbol.for('orrery.bundled')] = new Map(${JSON.stringify(digests)});
  const redirects = new Map(${JSON.stringify(redirects)});
  const home = new URL('.', import.meta.url).href;
  const at = (url) => ({ url, format: 'module', shortCircuit: true });
  const known = new Map();
  process.getBuiltinModule('node:module').registerHooks({
    resolve(specifier, context, next) {
      const { parentURL = '' } = context;
      if (parentURL.startsWith(home) && /^\\.\\.?\\/.*\\.js$/.test(specifier)) return at(new URL(specifier, parentURL).href);
      const key = [specifier, parentURL.slice(0, parentURL.lastIndexOf('/')), context.conditions].join(' ');
      if (known.has(key)) return at(known.get(key));
      const found = next(specifier, context);
      if (!redirects.has(found.url)) return found;
      known.set(key, home + redirects.get(found.url));
      return at(known.get(key));
    },
  });`;

await mkdir(dirname(folder), { recursive: true });
const staging = await mkdtemp(`${folder}-`);
try {
  const { outputs } = await bundle(root, staging, {
    entries: [...entries, join(root, graphqlEntry)],
    plugins: [bundledGraphql],
    target: 'node24',
    isCompact: true,
  });
  const redirects = entries.map((entry) => [pathToFileURL(entry).href, outputOf(entry)]);
  const parts = Object.keys(outputs).map((output) => hash('sha1', readFileSync(join(root, output))));
  const digest = hash('sha1', parts.toSorted().join());
  const digests = ['postgres', 'runtime', 'subgraph'].map((name) => [join(root, 'packages', name), digest]);
  await writeFile(
    join(staging, 'package.json'),
    JSON.stringify({ type: 'module', imports: subprocessImports }),
  );
  await writeFile(
    join(staging, 'register.js'),
    registering([...redirects, ...writeStandIns(staging)], digests),
  );
  await symlink(join(root, 'packages/explorer'), join(staging, 'packages/explorer'), 'junction');
  await chmod(staging, 0o755);
  // Another start may have built it meanwhile.
  await rename(staging, folder).catch(() => {});
} finally {
  await rm(staging, { recursive: true, force: true });
}
