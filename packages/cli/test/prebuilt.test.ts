import { tempDir, writeFiles } from '@orrery/testing';
import { expect, test } from 'vitest';
import { prebuiltKit } from '../src/prebuilt.ts';

async function checkoutWith(builder) {
  const root = await tempDir();
  const packages = ['postgres', 'runtime', 'subgraph', 'supergraph'].map((name) => `packages/${name}`);
  writeFiles(root, {
    ...Object.fromEntries(['gateway', ...packages].map((folder) => [`${folder}/src/deep/index.ts`, ''])),
    'pnpm-lock.yaml': '',
    'packages/cli/src/build/prebuild.ts': builder,
  });
  return { root, extension: '.ts' };
}

test('a checkout is bundled anew after a change to the kit or its libraries, and only then', async () => {
  const checkout = await checkoutWith("require('node:fs').mkdirSync(process.argv[2], { recursive: true })");
  const bundles = [await prebuiltKit(checkout)];
  for (const file of ['services/books/src/main.ts', 'packages/runtime/src/deep/index.ts', 'pnpm-lock.yaml']) {
    writeFiles(checkout.root, { [file]: 'changed' });
    bundles.push(await prebuiltKit(checkout));
  }
  expect(bundles.map((bundle) => bundles.indexOf(bundle))).toEqual([0, 0, 2, 3]);
});

test('where the bundle cannot be built, the sources run', async () => {
  expect(await prebuiltKit(await checkoutWith('process.exit(1)'))).toBeUndefined();
});
