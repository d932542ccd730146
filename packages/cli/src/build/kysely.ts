import { join } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { bundledKyselyCondition, bundledKyselyFile } from '../project/kysely.ts';

/** For the bundle's `package.json`: the project's Kysely, unless the CLI has found none that it can use. */
export const kyselyImports = {
  '#kysely': { [bundledKyselyCondition]: bundledKyselyFile, default: 'kysely' },
};

export const kyselyThroughImports: Plugin = {
  name: 'kysely',
  setup: (bundler) => bundler.onResolve({ filter: /^kysely$/ }, () => ({ path: '#kysely', external: true })),
};

export async function bundleKysely(root: string, dist: string): Promise<Metafile> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['kysely'],
    outfile: join(dist, bundledKyselyFile),
    bundle: true,
    format: 'esm',
    platform: 'node',
    keepNames: true,
    metafile: true,
    logLevel: 'warning',
  });
  return metafile;
}
