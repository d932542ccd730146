import type { Metafile } from 'esbuild';

/**
 * A service finds its schema and migrations from the place of its service.ts. Moved to a shared
 * chunk, that would fail only after an install, so it is caught here.
 */
export function checkAssetLookups({ outputs }: Metafile, services: string[]): void {
  for (const name of services) {
    const source = `services/${name}/src/service.ts`;
    const bundledIn = Object.keys(outputs).find((output) => outputs[output]?.inputs[source]);
    if (bundledIn && bundledIn !== `dist/services/${name}/src/main.js`) {
      throw new Error(
        `${source} was bundled into ${bundledIn}. Import it statically, from its own main.ts only.`,
      );
    }
  }
}
