import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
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

test('beside the bundle, graphql-js is one copy, however a library imports it', async () => {
  const root = join(import.meta.dirname, '../../..');
  const script = `
    import whole, { ScalarLeafsRule } from 'graphql';
    import { ScalarLeafsRule as ofModule } from 'graphql/validation/rules/ScalarLeafsRule.mjs';
    import { documentRules } from '@orrery/runtime/documents';
    const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    const required = ['graphql', 'graphql/validation'].map((name) => require(name).ScalarLeafsRule);
    const all = [ScalarLeafsRule, whole.ScalarLeafsRule, ofModule, ...required];
    console.log(all.map((each) => documentRules(true).includes(each)).join());`;
  const register = await prebuiltKit({ root, extension: '.ts' });
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [`--import=${register}`, '--input-type=module', '--eval', script],
    { cwd: join(root, 'packages/subgraph') },
  );
  expect(stdout).toBe('true,true,true,true,true\n');
});

test('where the bundle cannot be built, the sources run', async () => {
  expect(await prebuiltKit(await checkoutWith('process.exit(1)'))).toBeUndefined();
});
