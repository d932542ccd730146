import { readFileSync } from 'node:fs';
import { cp, mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build, transform, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { withEagerModules } from './eager-modules.ts';

/** By the name that its package's `imports` give it, the entry of each child process. */
const subprocesses = {
  '#planner': 'gateway/src/planner/main',
  '#sql-parser': 'packages/postgres/src/dependencies/parser-process',
  '#composer': 'packages/supergraph/src/composer/main',
};

const parserLoader = /wasm.libpg-query\.js$/;

/** It looks for its WebAssembly in `__dirname`, which an ES module does not have. */
const sqlParser: Plugin = {
  name: 'sql-parser',
  setup: (bundler) =>
    bundler.onLoad({ filter: parserLoader }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('__dirname', 'chunkDirectory'),
    })),
};

/** Importing one of these as an ES module reads every export, which loads more of Node: for `http`, its whole `fetch`. */
const lazyBuiltins: Plugin = {
  name: 'lazy-builtins',
  setup(bundler): void {
    bundler.onResolve({ filter: /^node:(http|util|crypto|net)$/ }, ({ path }) => ({
      path,
      namespace: 'builtin',
    }));
    bundler.onLoad({ filter: /^/, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

/** What libraries load in every process, and Orrery never calls. The first two bring Node's TLS, and the last all of GraphQL Tools' utilities. */
const unusedFiles = /(prom-client.lib.(pushgateway|cluster)|@apollo.subgraph.dist.printSubgraphSchema)\.js$/;

const withoutUnused: Plugin = {
  name: 'without-unused',
  setup: (bundler) => bundler.onLoad({ filter: unusedFiles }, () => ({ contents: '' })),
};

/** For a bundle's `package.json`. */
export const subprocessImports = Object.fromEntries(
  Object.entries(subprocesses).map(([name, entry]) => [name, `./${entry}.js`]),
);

type Options = Pick<BuildOptions, 'external' | 'keepNames' | 'plugins' | 'target'> & {
  readonly entries: string[];
  /** Without comments or indentation. One character past Latin-1 makes V8 keep a whole file at two bytes a character. */
  readonly isCompact?: boolean;
};

/** Bundles a checkout's entries and its child processes, each at its place in the workspace's layout. */
export async function bundle(
  root: string,
  outdir: string,
  { entries, isCompact, plugins = [], ...options }: Options,
): Promise<Metafile> {
  const { metafile, outputFiles } = await build({
    ...options,
    absWorkingDir: root,
    entryPoints: [...entries, ...Object.values(subprocesses).map((entry) => join(root, `${entry}.ts`))],
    outbase: root,
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    banner: {
      js: [
        // CommonJS libraries need `require` for Node's own modules.
        "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);",
        // Node keeps quiet about a library's use of `punycode` only while that library is under node_modules.
        'process.noDeprecation = true;',
        'const chunkDirectory = import.meta.dirname;',
      ].join(' '),
    },
    plugins: [sqlParser, lazyBuiltins, withoutUnused, ...plugins],
    metafile: true,
    logLevel: 'warning',
    write: false,
  });
  await Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const eager = withEagerModules(text);
      // Compact or not, this fails the build if that rewrite has broken the syntax.
      const compact = await transform(eager, { minifyWhitespace: true, lineLimit: 200 });
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, isCompact ? compact.code : eager);
    }),
  );
  const wasm = createRequire(join(root, 'packages/postgres/package.json')).resolve(
    'libpg-query/wasm/libpg-query.wasm',
  );
  for (const [output, { inputs }] of Object.entries(metafile.outputs))
    if (Object.keys(inputs).some((input) => parserLoader.test(input)))
      await cp(wasm, resolve(root, dirname(output), 'libpg-query.wasm'));
  return metafile;
}
