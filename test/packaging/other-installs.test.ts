import { existsSync, globSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { emptyFolder, slow, start } from './project.ts';
import { copyTracked, repository, tarball, userIn } from './user.ts';

test('beside CommonJS code and settings of its own, both kinds of test pass', { timeout: slow }, async () => {
  const { cwd, run, read, orrery } = await emptyFolder('old');
  mkdirSync(join(cwd, 'services'));
  const files = {
    'package.json': '{ "type": "commonjs", "scripts": { "test": "node services/mailer.js" } }',
    'services/mailer.js': "module.exports = console.log('mailed');",
    'vitest.config.js': 'module.exports = {};',
    'tsconfig.json': '{}',
  };
  for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
  await run('npm', 'install', '--ignore-scripts', tarball);
  await orrery('init', '--no-auth');
  await orrery('new', 'contexts', '--no-database');
  await run('npm', 'run', 'typecheck');
  expect([await run('npm', 'test'), await orrery('test'), read('gateway.config.mts')].join()).toMatch(
    /mailed.*Test Files +1 passed.*GatewayConfig/s,
  );

  mkdirSync(join(cwd, 'operations'));
  writeFileSync(
    join(cwd, 'operations/one.graphql'),
    'query One @rest(method: GET, path: "/one") { contexts(limit: 1) { id } }',
  );
  writeFileSync(
    join(cwd, 'gateway.config.mts'),
    "import { route } from './generated/operations.mts';\nexport default { rest: { routes: [route('One', {})] } };",
  );
  await orrery('generate');
  await run('npm', 'run', 'typecheck');
  const { url } = await start({ cwd });
  expect(await (await fetch(new URL('/one', url))).json()).toEqual([{ id: '1' }]);

  mkdirSync(join(cwd, 'calls'));
  writeFileSync(join(cwd, 'calls/contexts.graphql'), 'query First { contexts(limit: 1) { id } }');
  writeFileSync(
    join(cwd, 'auth.config.mts'),
    "import { first } from './generated/calls.mts';\nexport default { afterSignUp: () => void first };",
  );
  await orrery('generate');
  expect(read('generated/calls.mts')).toContain('export const first');
});

test('from a git URL, with pnpm and no accounts', { timeout: slow }, async () => {
  const origin = await emptyFolder('origin');
  await copyTracked('.', origin.cwd);
  await origin.run('git', 'init');
  await origin.run('git', 'add', '.');
  await origin.run('git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'All');

  const shop = await emptyFolder('shop');
  const { packageManager } = JSON.parse(userIn(repository).read('package.json'));
  const url = `git+file://${origin.cwd}#${(await origin.run('git', 'rev-parse', 'HEAD')).trim()}`;
  await shop.run('npx', '--yes', packageManager, 'add', `--allow-build=orrery@${url}`, url);
  await shop.orrery('init', '--no-auth');
  await shop.orrery('new', 'books');
  await shop.orrery('new', 'rates', '--no-database');
  await shop.run('npm', 'run', 'typecheck');
  expect(await shop.run('npm', 'test')).toMatch(/Test Files +2 passed/);
  expect(existsSync(join(shop.cwd, 'package-lock.json'))).toBe(false);

  // What the image holds: it has neither PostgreSQL nor a Node of its own.
  const exported = join(await tempDir(), 'app');
  await shop.orrery('export', exported);
  expect(globSync('node_modules/.pnpm/{vitest,node-,@embedded}*', { cwd: exported })).toEqual([]);
  const kit = "console.log(typeof (await import('./services/books/src/service.ts')).service)";
  expect(await userIn(exported).run(process.execPath, '--input-type=module', '-e', kit)).toBe('object\n');

  const client = await start(shop);
  expect(await client.data('mutation { createBook(title: "Cosmos") { title } }')).toEqual({
    createBook: { title: 'Cosmos' },
  });
});
