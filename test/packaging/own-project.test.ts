import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@orrery/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { restClient } from '../endpoints/clients.ts';
import { emptyFolder, slow, start } from './project.ts';
import { tarball, userIn } from './user.ts';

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

  test('check reads a new migration with the parser in the package', async () => {
    const file = join(cwd, 'services/books/migrations/0002-drop.sql');
    writeFileSync(file, 'alter table books drop title;');
    const { stdout, stderr } = spawnSync('npx', ['--no', '--', 'orrery', 'check', 'books'], {
      cwd,
      encoding: 'utf8',
    });
    rmSync(file);
    expect(stdout).toContain('breaks at books.title');
    expect(stderr).not.toMatch(/wasm/i);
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

    mkdirSync(join(cwd, 'operations'));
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

    writeFileSync(join(cwd, 'operations/broken.graphql'), 'query {');
    await expect
      .poll(client.output)
      .toMatch(/broken\.graphql:1: Syntax Error.*\n.*keeps its last operations/);
    expect((await rest('GET /books')).text).toBe('[{"title":"Cosmos"}]');
    rmSync(join(cwd, 'operations/broken.graphql'));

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
