import { globSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

/*
 * A process must have one copy of graphql-js, whose files libraries import one by one. So the bundle exports every one
 * of them, and each has a small module that stands in for it.
 */

const require = createRequire(import.meta.url);
const home = dirname(require.resolve('graphql'));
const modules = globSync('**/*.mjs', { cwd: home }).map((file) => file.slice(0, -'.mjs'.length));

/** No such file exists. */
export const graphqlEntry = 'graphql-modules.js';

export const bundledGraphql: Plugin = {
  name: 'graphql',
  setup(bundler): void {
    bundler.onResolve({ filter: /graphql-modules\.js$/ }, ({ path }) => ({ path }));
    bundler.onLoad({ filter: /graphql-modules\.js$/ }, () => ({
      contents: modules.map((name, index) => `export * as m${index} from './${name}.mjs';`).join('\n'),
      resolveDir: home,
    }));
    bundler.onResolve({ filter: /^graphql(\/|$)/ }, ({ path }) => ({
      path: require.resolve(path).replace(/\.js$/, '.mjs'),
    }));
  },
};

/** Writes the stand-ins into `staging`. By the URL of each of the library's files, gives its stand-in's path in the bundle. */
export function writeStandIns(staging: string): [url: string, standIn: string][] {
  mkdirSync(join(staging, 'graphql'));
  return modules.flatMap((name, index) => {
    const [standIn, names] = [`graphql/${index}.js`, Object.keys(require(join(home, name)))];
    writeFileSync(
      join(staging, standIn),
      `import { m${index} as all } from '../${graphqlEntry}';
       export const { ${names.join()} } = all;
       export default all;`,
    );
    return ['js', 'mjs'].map((extension): [string, string] => [
      pathToFileURL(join(home, `${name}.${extension}`)).href,
      standIn,
    ]);
  });
}
