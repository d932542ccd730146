import { runInNewContext } from 'node:vm';
import { tempDir, writeFiles } from '@orrery/testing';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { withEagerModules } from '../src/build/eager-modules.ts';

test('each module that esbuild wraps is put in parentheses, and still runs only on demand', async () => {
  const folder = await tempDir();
  writeFiles(folder, {
    'main.js': `const later = () => [require('./common.cjs'), require('./empty.cjs'), require('./modern.mjs')];
      ran.push('main'); later();`,
    'common.cjs': "exports.run = function () { ran.push('common') }; exports.run()",
    'empty.cjs': '',
    'modern.mjs': "export const count = ran.push('modern')",
  });
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const [code, ran] = [withEagerModules(outputFiles[0].text), []];
  expect(code.match(/(?<=")\w+(?=\.\wjs": \(function)/g)).toEqual(['common', 'empty', 'modern']);
  runInNewContext(code, { ran });
  expect(ran).toEqual(['main', 'common', 'modern']);
});
