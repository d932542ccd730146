import { execFileSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { writeFileAtomically } from '@orrery/runtime/files';

/** One declaration file for each entry, with the types of bundled libraries inside. */
export async function writeDeclarations(
  root: string,
  entries: Record<string, string>,
  folder: string,
  external: readonly string[],
): Promise<void> {
  const [{ build }, { dts }] = await Promise.all([import('rolldown'), import('rolldown-plugin-dts')]);
  const raw = join(folder, 'raw');
  const config = join(raw, 'tsconfig.json');
  await writeFileAtomically(
    config,
    JSON.stringify({
      extends: join(root, 'tsconfig.json'),
      // A workspace package that is only imported would count as a library, and get no declarations.
      include: ['gateway/src', 'packages/{postgres,runtime,subgraph,supergraph,testing}/src'].flatMap(
        (pattern) => globSync(pattern, { cwd: root }).map((path) => join(root, path)),
      ),
      compilerOptions: {
        noEmit: false,
        noCheck: true,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: root,
        outDir: raw,
      },
    }),
  );
  execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', config], {
    stdio: ['ignore', 2, 2],
  });
  const declarationOf = (source: string): string => join(raw, source.replace(/(\.d)?\.ts$/, '.d.ts'));

  await build({
    cwd: root,
    input: Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, declarationOf(source)])),
    // The types of pg cannot be bundled, and no export needs them.
    external: (id) => id.startsWith('node:') || id === 'pg' || external.includes(id.split('/')[0] ?? ''),
    platform: 'node',
    treeshake: { moduleSideEffects: false },
    plugins: [
      {
        name: 'workspace',
        // A declaration imports what its source would, and gets that module's declaration.
        resolveId: {
          order: 'pre',
          async handler(id, importer) {
            if (!importer?.startsWith(raw)) return null;
            if (id.startsWith('.')) return declarationOf(relative(raw, join(importer, '..', id)));
            const resolved = await this.resolve(id, join(root, relative(raw, importer)));
            return resolved && id.startsWith('@orrery/')
              ? declarationOf(relative(root, resolved.id))
              : resolved;
          },
        },
      },
      dts({ dtsOnly: true, generator: 'oxc', tsconfig: false }),
    ],
    // With short names, the plugin marks the wrong exports as types.
    output: { dir: folder, minifyInternalExports: false },
  });
  await rm(raw, { recursive: true });
}
