import { expect, test } from 'vitest';
import { packageManagerOf } from '../src/scaffold/package-manager.ts';
import { folderWith } from './folder-with.ts';

const berry = (format) => `# Generated.\n\n__metadata:\n  version: ${format}\n`;

test.each([
  [{}, 'npm ci'],
  [{ 'yarn.lock': '# yarn lockfile v1' }, 'yarn@1 yarn install --frozen-lockfile'],
  [{ 'yarn.lock': berry(6) }, 'cli-dist@3 yarn install --immutable'],
  [{ 'yarn.lock': berry(8) }, 'cli-dist@4 yarn install --immutable'],
  [
    { 'package.json': { packageManager: 'yarn@4.9.1+sha512.ab' }, 'package-lock.json': '' },
    'cli-dist@4.9.1 yarn',
  ],
  [{ 'node_modules/.modules.yaml': 'packageManager: pnpm@9.15.0' }, 'pnpm@9.15.0 &&'],
  [{ 'pnpm-lock.yaml': '', 'node_modules/.package-lock.json': '' }, 'pnpm@10 &&'],
  [{ 'yarn.lock': '', 'package-lock.json': '', 'node_modules/.package-lock.json': '' }, 'npm ci'],
])('a project with %j is installed with "%s"', async (files, command) => {
  expect(packageManagerOf(await folderWith(files)).cleanInstall).toContain(command);
});
