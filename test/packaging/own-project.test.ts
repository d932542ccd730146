import { existsSync, globSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { graphqlClient, startGraph, tempDir } from '@orrery/testing';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { restClient } from '../doors/clients.ts';
import { copyTracked, PATH, repository, tarball, userIn } from './user.ts';

const slow = 600_000;

async function emptyFolder(name) {
  const folder = join(await tempDir(), name);
  mkdirSync(folder);
  return userIn(folder);
}

async function start({ cwd }, ...args) {
  const graph = await startGraph({
    command: [join(cwd, 'node_modules/.bin/orrery')],
    cwd,
    args,
    env: { PATH },
    dataDir: join(cwd, '.orrery'),
  });
  onTestFinished(() => graph.stop());
  return { ...graphqlClient(graph.url), url: graph.url };
}

describe('from the tarball, with npm', async () => {
  const shop = await emptyFolder("Zoé's shop");
  const { cwd, run, read, edit, orrery } = shop;

  beforeAll(async () => {
    writeFileSync(join(cwd, 'README.md'), 'Mine.');
    await run('npm', 'install', tarball);
    await orrery('init');
    await orrery('new', 'books');
    await orrery('new', 'rates', '--no-database');
  }, slow);

  test("the project passes its checks, and the package's own types need nothing that it lacks", async () => {
    writeFileSync(
      join(cwd, 'services/books/src/all.ts'),
      ['subgraph', 'testing', 'gateway', 'vitest']
        .map((name) => `export * as ${name} from 'orrery/${name}';`)
        .join('\n'),
    );
    const faults = await run('npm', 'run', 'typecheck', '--', '--skipLibCheck', 'false').then(
      () => '',
      String,
    );
    expect(
      faults.split('\n').filter((line) => /^(services|gateway|node_modules\/orrery)/.test(line)),
    ).toEqual([]);
    await run('npm', 'run', 'typecheck');
    await run('npm', 'run', 'generate', '--', '--check');
    expect(await run('npm', 'test')).toMatch(/Test Files +3 passed/);
  });

  test("it has no planets, the user's file is kept, and init can be repeated", async () => {
    const everything = () =>
      globSync('**/*.*', { cwd, exclude: ['node_modules'] })
        .map(read)
        .join();
    const before = everything();
    await orrery('init', '--no-install');
    expect([read('README.md'), everything() === before, /planet/i.exec(before)]).toEqual([
      'Mine.',
      true,
      null,
    ]);
  });

  test("there is one copy of each shared library, and the machine's Node can import the package", async () => {
    const copies = globSync('node_modules/**/{graphql,kysely,zod}/package.json', { cwd }).filter((file) =>
      /node_modules\/\w+\/package/.test(file),
    );
    expect(copies).toHaveLength(3);
    const script =
      "for (const name of ['subgraph', 'testing', 'gateway']) await import(`orrery/${name}`); console.log('imported')";
    expect(await run('node', '--input-type=module', '-e', script)).toBe('imported\n');
  });

  test('it runs with accounts and no demo data, follows edits, and is backed up from any of its folders', async () => {
    mkdirSync(join(cwd, 'operations'));
    const client = await start(shop, '--watch');
    await expect(client.signIn('john_doe')).rejects.toThrow('UNAUTHENTICATED');
    await client.data(
      'mutation { signUp(data: { username: "zoe", email: "zoe@example.com", password: "a long password" }) { token } }',
    );
    const token = await client.signIn('zoe', 'a long password');
    await client.data('mutation { createBook(title: "Cosmos") { id } }', { token });
    expect(await client.data('{ me { books { title } } rate(id: 1) { id } }', { token })).toEqual({
      me: { books: [{ title: 'Cosmos' }] },
      rate: { id: '1' },
    });

    edit('services/rates/schema.graphql', (schema) =>
      schema.replace('title: String!', 'title: String!\n  note: String'),
    );
    await expect
      .poll(async () => (await client.request('{ rate(id: 1) { note } }')).data)
      .toEqual({ rate: { note: null } });

    writeFileSync(
      join(cwd, 'operations/books.graphql'),
      'query books @rest(method: GET, path: "/books") @tool { books { title } }',
    );
    const rest = restClient(new URL(client.url).origin);
    await expect.poll(async () => (await rest('GET /books')).text).toBe('[{"title":"Cosmos"}]');
    const call = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'books' } };
    expect(
      (await rest('POST /mcp', { body: call, headers: { accept: 'application/json, text/event-stream' } }))
        .text,
    ).toContain('Cosmos');

    const inside = userIn(join(cwd, 'services/rates'));
    await inside.orrery('backup', 'all.backup');
    expect(
      await inside.orrery('restore', 'all.backup', '--data-dir', join(await tempDir(), 'data')),
    ).toContain('Restored books, auth');
  });

  test('a second copy of a shared library is named', async () => {
    await run('cp', '-r', 'node_modules/zod', 'zod');
    mkdirSync(join(cwd, 'node_modules/orrery/node_modules'), { recursive: true });
    await run('mv', 'zod', 'node_modules/orrery/node_modules');
    await expect(run('npm', 'test')).rejects.toThrow('different copies of zod');
  });
});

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
