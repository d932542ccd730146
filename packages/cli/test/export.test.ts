import { execFileSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listSubgraphs } from '@orrery/supergraph/config';
import { tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { exportProject } from '../src/commands/export.ts';
import { installRootOf } from '../src/project/workspace.ts';
import { folderWith } from './folder-with.ts';

const packageAt = (folder, code, manifest = {}) => ({
  [`${folder}/package.json`]: { type: 'module', exports: './index.js', ...manifest },
  [`${folder}/index.js`]: code,
});

/** As npm and Yarn lay one out: two versions of `text`, and a sibling that is written in TypeScript. */
async function workspaceWith(files = {}) {
  const folder = await folderWith({
    'package.json': { workspaces: ['apps/*', 'libs/*'] },
    ...packageAt('node_modules/orrery', 'export default {};', { name: 'orrery' }),
    ...packageAt('node_modules/text', "export default 'hoisted';"),
    ...packageAt('node_modules/unused', ''),
    ...packageAt('apps/graph/node_modules/text', "export default 'nested';"),
    'libs/money/package.json': {
      type: 'module',
      exports: './index.ts',
      dependencies: { text: '1', orrery: '*' },
    },
    'libs/money/index.ts':
      "import text from 'text'; export { default as kit } from 'orrery'; export const its: string = text;",
    'apps/graph/package.json': {
      type: 'module',
      dependencies: { orrery: '*', text: '2', '@shop/money': '*' },
    },
    'apps/graph/infra/supergraph.yaml': 'subgraphs: {}',
    'apps/graph/main.js': `import text from 'text'; import orrery from 'orrery'; import { its, kit } from '@shop/money';
      console.log(text, its, kit === orrery);`,
    ...files,
  });
  mkdirSync(join(folder, 'node_modules/@shop'));
  symlinkSync('../../libs/money', join(folder, 'node_modules/@shop/money'));
  const target = join(await tempDir(), 'app');
  const run = () => exportProject({ root: join(folder, 'apps/graph'), kind: 'own' }, target);
  return { folder, target, run };
}

test('without its workspace, an export finds the same versions, and one copy of each', async () => {
  const { folder, target, run } = await workspaceWith();
  await run();
  rmSync(folder, { recursive: true });
  expect(execFileSync(process.execPath, ['main.js'], { cwd: target, encoding: 'utf8' })).toBe(
    'nested hoisted true\n',
  );
});

test("a sibling's secrets stay behind, as do the packages that production does not need", async () => {
  const { target, run } = await workspaceWith({
    'libs/money/.env': 'KEY=1',
    'libs/money/infra/secrets/key': '1',
    'libs/money/all.backup': '',
    'libs/other/package.json': {},
  });
  await run();
  const cwd = join(target, '.workspace');
  expect(globSync('{libs/*,libs/*/{.env,*.*,infra/*},node_modules/*}', { cwd }).toSorted()).toEqual([
    'libs/money',
    'libs/money/index.ts',
    'libs/money/package.json',
    'node_modules/@shop',
    'node_modules/orrery',
    'node_modules/text',
  ]);
});

test('a schema that the list names elsewhere in the workspace comes along', async () => {
  const { folder, target, run } = await workspaceWith({
    'apps/shop/schema.graphql': 'type Query { open: Boolean }',
    'apps/graph/infra/supergraph.yaml':
      'subgraphs: { shop: { routing_url: "http://shop", schema: { file: ../../shop/schema.graphql } } }',
  });
  await run();
  rmSync(folder, { recursive: true });
  const [{ schemaFile }] = listSubgraphs(join(target, 'infra/supergraph.yaml'));
  expect(readFileSync(schemaFile, 'utf8')).toBe('type Query { open: Boolean }');
});

test('a service that is a package of the workspace brings its own dependencies', async () => {
  const { target, run } = await workspaceWith({
    'package.json': { workspaces: ['apps/*', 'libs/*', 'apps/graph/services/*'] },
    'apps/graph/services/books/package.json': { dependencies: { unused: '1' } },
    'apps/graph/services/books/src/main.ts': '',
  });
  await run();
  expect(existsSync(join(target, 'node_modules/unused/index.js'))).toBe(true);
});

test.each([
  [{ 'libs/money/package.json': { dependencies: { absent: '1' } } }, 'absent is not installed inside'],
  [{ 'package.json': { workspaces: ['libs/*'] } }, 'orrery is not installed inside'],
  [{ 'package.json': { workspaces: 'apps/*' } }, 'packages must be a list of patterns'],
  [{ '.pnp.cjs': '' }, 'Put "nodeLinker: node-modules" in'],
])('with %j, nothing is written', async (files, message) => {
  const { target, run } = await workspaceWith(files);
  await expect(run()).rejects.toThrow(message);
  expect(existsSync(target)).toBe(false);
});

test.each([
  [{ 'package.json': { workspaces: ['./apps/graph/'] } }, true],
  [{ 'package.json': { workspaces: { packages: ['**'] } } }, true],
  [{ 'package.json': { workspaces: ['apps'] }, 'apps/package.json': { workspaces: ['*'] } }, true],
  [{ 'pnpm-workspace.yaml': 'packages: [apps/**]' }, true],
  [{ 'pnpm-workspace.yaml': "packages: [apps/*, '!**/graph/**']" }, false],
  [{ 'pnpm-workspace.yaml': 'onlyBuiltDependencies: []' }, false],
  [{ 'package.json': { workspaces: ['*'] } }, false],
])('under %j, apps/graph is a member: %s', async (files, isMember) => {
  const project = join(await folderWith(files), 'apps/graph');
  expect(installRootOf(project)).toBe(isMember ? dirname(dirname(project)) : project);
});
