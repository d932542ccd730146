import { existsSync, globSync, readFileSync } from 'node:fs';
import { cp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Metafile } from 'esbuild';
import { buildExplorer } from '../explorer.ts';
import { gatewayEntry, readVersion } from '../installation.ts';
import { ownServices } from '../project/services.ts';
import { checkAssetLookups } from './asset-lookups.ts';
import { bundle, subprocessImports } from './bundle.ts';
import { bundleKysely, kyselyImports, kyselyThroughImports } from './kysely.ts';
import { addLibrary, libraryEntries, notBundled, projectTools } from './library.ts';
import { thirdPartyNotices } from './notices.ts';

// Node runs no TypeScript under node_modules, so an installed Orrery runs this bundle. It has the
// workspace's layout, which lets the CLI and the services find their files in the same way in both.

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const dist = join(root, 'dist');
const checkout = { root, extension: '.ts' };
const services = ownServices(checkout);
/** For the image: only what runs, with no need of node_modules. */
const isStandalone = process.argv.includes('--standalone');

await rm(dist, { recursive: true, force: true });
const metafile = await bundle(root, dist, {
  entries: [
    join(root, 'packages/cli/src/main.ts'),
    gatewayEntry(checkout),
    ...services.map(({ entry }) => entry),
    ...(isStandalone ? [] : libraryEntries),
  ],
  external: isStandalone ? [] : notBundled(root),
  // It runs on Node 24, but a tool on a project's own Node may import the kit.
  target: isStandalone ? 'node24' : 'node20',
  // Libraries compare the names of classes, which the bundler changes when two are alike.
  keepNames: true,
  plugins: isStandalone ? [] : [kyselyThroughImports],
});
checkAssetLookups(
  metafile,
  services.map(({ name }) => name),
);

if (!(await buildExplorer(checkout))) process.exit(1);
const explorer = 'packages/explorer/dist';
await cp(join(root, explorer), join(dist, explorer), {
  recursive: true,
  filter: (file) => !file.endsWith('.json'),
});
const explorerInputs: Metafile[] = globSync(join(root, explorer, '*.json')).map((file) =>
  JSON.parse(readFileSync(file, 'utf8')),
);

const assets = services.flatMap(({ name }) => [
  `services/${name}/schema.graphql`,
  `services/${name}/migrations`,
]);
for (const asset of [
  'infra/supergraph.yaml',
  'infra/supergraph.graphql',
  'operations',
  'packages/registry/schema.graphql',
  'packages/registry/migrations',
  ...assets,
].filter((path) => existsSync(join(root, path)))) {
  await cp(join(root, asset), join(dist, asset), { recursive: true });
}
if (!isStandalone) await addLibrary(root, dist);
const kyselyInputs = isStandalone ? [] : [await bundleKysely(root, dist)];
await writeFile(
  join(dist, 'package.json'),
  JSON.stringify({
    version: readVersion(checkout),
    type: 'module',
    imports: {
      ...subprocessImports,
      ...(isStandalone ? {} : kyselyImports),
    },
    devDependencies: projectTools(root),
  }),
);
await writeFile(
  join(dist, 'THIRD-PARTY-NOTICES.txt'),
  await thirdPartyNotices(root, [metafile, ...explorerInputs, ...kyselyInputs]),
);

// Standard output is left to `npm pack`, which prints the tarball's name there.
console.error(`Built the CLI, the gateway and ${services.length} services into ${dist}`);
