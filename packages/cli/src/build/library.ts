import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readTextFile } from '@orrery/runtime/files';
import { fixedFiles } from '../infra/infra-files.ts';
import { readManifest } from '../project/manifest.ts';
import { writeDeclarations } from './declarations.ts';

/** By its name in the package's `exports`, the source of each module that a project can import. */
const exported = {
  subgraph: 'packages/subgraph/src/index.ts',
  testing: 'packages/testing/src/published.ts',
  vitest: 'packages/testing/src/setup/vitest-config.ts',
  gateway: 'gateway/src/index.ts',
};

export const libraryEntries = [...Object.values(exported), 'packages/testing/src/setup/global-setup.ts'];

const containerLibraries = ['testcontainers', '@testcontainers/postgresql'];

/** The package depends on the libraries that it shares with a project, and on pino, whose types cannot be bundled. */
export function notBundled(root: string): string[] {
  const { dependencies, peerDependencies } = readManifest(root);
  return [...Object.keys({ ...dependencies, ...peerDependencies }), ...containerLibraries];
}

/** Later majors declare a Node newer than 20, for which npm warns and Yarn 1 refuses to install. */
const lastForNode20 = {
  vitest: '4.1.12',
  testcontainers: '11.14.0',
  '@testcontainers/postgresql': '11.14.0',
};

/** What `orrery init` gives a project for development. */
export function projectTools(root: string): Record<string, string | undefined> {
  const own = readManifest(root).devDependencies ?? {};
  return { '@types/node': own['@types/node'], typescript: own.typescript, ...lastForNode20 };
}

/** Adds to the bundle what a project of its own needs: types, the compiler's settings and the templates. */
export async function addLibrary(root: string, dist: string): Promise<void> {
  for (const path of ['packages/cli/templates', ...fixedFiles.map((file) => `infra/${file}`)])
    await cp(join(root, path), join(dist, path), { recursive: true });
  const { compilerOptions }: { compilerOptions: object } = JSON.parse(
    readTextFile(join(root, 'tsconfig.json')),
  );
  await writeFile(join(dist, 'tsconfig.json'), JSON.stringify({ compilerOptions }, null, 2));
  await writeDeclarations(root, exported, join(dist, 'types'), notBundled(root));
}
