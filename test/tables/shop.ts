import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { federation, runCli, tempDir, writeFiles } from '@orrery/testing';

const root = join(import.meta.dirname, '../..');

/** A project with one service, whose types are generated as a team's are. */
export async function createShop() {
  const cwd = await tempDir();
  const folder = join(cwd, 'services/shop');
  cpSync(join(import.meta.dirname, 'shop'), folder, { recursive: true });
  renameSync(join(folder, 'src/service.ts.template'), join(folder, 'src/service.ts'));
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of ['@orrery', 'kysely', 'graphql'])
    symlinkSync(join(root, 'services/planets/node_modules', name), join(cwd, 'node_modules', name));
  symlinkSync(join(root, 'node_modules/@types'), join(cwd, 'node_modules/@types'));

  const write = (path, text) => writeFileSync(join(folder, path), text);
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  writeFiles(cwd, {
    'package.json': '{ "type": "module", "dependencies": { "orrery": "*" } }',
    'tsconfig.json': JSON.stringify({
      extends: join(root, 'tsconfig.json'),
      include: ['services'],
      exclude: [],
    }),
    'node_modules/orrery/package.json': '{ "type": "module", "exports": { "./subgraph": "./subgraph.js" } }',
    'node_modules/orrery/subgraph.d.ts': "export * from '@orrery/subgraph';",
    'infra/auth.graphql': `${federation('@key')} type Query { me: User } type User @key(fields: "id") { id: ID! }`,
    'infra/supergraph.yaml': JSON.stringify({
      subgraphs: {
        auth: { routing_url: 'http://127.0.0.1:1', schema: { file: 'auth.graphql' } },
        shop: { routing_url: 'http://127.0.0.1:2', schema: { file: '../services/shop/schema.graphql' } },
      },
    }),
    'services/shop/src/main.ts': '',
  });

  return {
    folder,
    read,
    write,
    edit: (path, change) => write(path, change(read(path))),
    generate: (env = {}, ...args) =>
      runCli(['generate', ...args], { cwd, env: { ORRERY_PROJECT: cwd, ...env } }),
    typeErrors: () =>
      spawnSync(join(root, 'node_modules/.bin/tsc'), ['-p', cwd], { encoding: 'utf8' }).stdout,
  };
}
