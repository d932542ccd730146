import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  createDatabase,
  freePorts,
  graphqlClient,
  runCli,
  type RunningGraph,
  runSql,
  startGraph,
} from '@orrery/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createShop, restartAfter, type Shop, sqlIn } from './shop.ts';

const first = 'services/books/migrations/0001-books.sql';

// These follow one data directory through its life, in order.
describe('orrery reset', () => {
  let shop: Shop;
  let graph: RunningGraph;

  beforeAll(async () => {
    shop = await createShop();
    graph = await startGraph({ ...shop, args: ['--demo-data', '--watch'] });
  });
  afterAll(() => graph?.stop());

  const reset = (name, env = {}) =>
    runCli(['reset', name, '--data-dir', graph.dataDir], { cwd: shop.cwd, env });
  const titles = () => graphqlClient(graph.url).data('{ books films }');
  const add = (name) => sqlIn(graph, `orrery_${name}`, `insert into ${name} values ('mine')`);
  const upOnce = async (env = {}) =>
    runCli(['up', '--data-dir', graph.dataDir, '--port', String(await freePorts())], {
      cwd: shop.cwd,
      env: { ...shop.env, ...env },
    });

  test('while up runs, the service is back with its demo data when it ends, and no other is touched', async () => {
    await Promise.all([add('books'), add('films')]);
    const before = await graph.status();
    expect(await reset('books')).toMatchObject({
      code: 0,
      stdout: 'Reset the database of books, which is ready again.\n',
    });
    expect(await titles()).toEqual({ books: ['demo'], films: ['demo', 'mine'] });
    expect((await graph.status()).subgraphs.films.pid).toBe(before.subgraphs.films.pid);
  });

  test('two at once both end well', async () => {
    expect(await Promise.all([reset('books'), reset('books')])).toMatchObject([{ code: 0 }, { code: 0 }]);
    expect((await titles()).books).toEqual(['demo']);
  });

  test('it is offered when an applied migration is edited, and repairs that', async () => {
    const edit = () => shop.write(first, 'create table books (title text, isbn text)');
    await restartAfter(graph, 'books', edit, `orrery reset books --data-dir ${graph.dataDir}\n`);
    expect(await reset('books')).toMatchObject({ code: 0 });
    expect(await sqlIn(graph, 'orrery_books', 'select * from books')).toEqual([
      { title: 'demo', isbn: null },
    ]);
  });

  test('it fails if the service then cannot start', async () => {
    await restartAfter(graph, 'books', () => shop.write(first, 'create tabel books'), 'books did not start');
    expect(await reset('books')).toMatchObject({
      code: 1,
      stderr: 'The database of books was reset, but books did not start. "orrery up" says why.\n',
    });
    await restartAfter(
      graph,
      'books',
      () => shop.write(first, 'create table books (title text)'),
      'books is ready again',
    );
  });

  test.each([
    ['flims', {}, 2, "error: there is no service 'flims'. The services are books, films."],
    [
      'films',
      { FILMS_DATABASE_URL: 'postgres://127.0.0.1/films' },
      1,
      'films uses the database in FILMS_DATABASE_URL, and only an embedded one can be reset.',
    ],
    [
      'films',
      { ORRERY_PRODUCTION: 'on' },
      1,
      'ORRERY_PRODUCTION is on, and only a development database can be reset.',
    ],
  ])('it refuses %s with %j', async (name, env, code, message) => {
    expect(await reset(name, env)).toMatchObject({ code, stderr: `${message}\n` });
    expect((await titles()).films).toEqual(['demo', 'mine']);
  });

  test('a first start offers it too, but not in production', async () => {
    await add('books');
    await graph.stop();
    shop.write(first, 'create table books (title text, pages int)');
    expect(await upOnce()).toMatchObject({ code: 1, stderr: expect.stringContaining('orrery reset books') });
    const { stderr } = await upOnce({ ORRERY_PRODUCTION: 'on', ORRERY_DEMO_DATA: 'off' });
    expect(stderr).toContain('was edited after it was applied');
    expect(stderr).not.toContain('reset');
  });

  test('while nothing runs, it leaves the migration and the demo data to the next start', async () => {
    expect(await reset('books')).toMatchObject({ code: 0, stderr: '' });
    expect(existsSync(join(graph.dataDir, 'postgres/cluster/postmaster.pid'))).toBe(false);
    graph = await startGraph({ ...shop, dataDir: graph.dataDir });
    expect(await titles()).toEqual({ books: ['demo'], films: ['demo', 'mine'] });
  });

  test('it refuses a database that only the running up was given', async () => {
    const database = await createDatabase('films');
    onTestFinished(() => database.drop());
    await graph.stop();
    graph = await startGraph({
      ...shop,
      dataDir: graph.dataDir,
      env: { ...shop.env, FILMS_DATABASE_URL: database.url },
    });
    await runSql(database.url, "insert into films values ('theirs')");
    expect(await reset('films')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('FILMS_DATABASE_URL'),
    });
    expect((await titles()).films).toEqual(['demo', 'theirs']);
    expect(await sqlIn(graph, 'orrery_films', 'select title from films')).toHaveLength(2);
    await graph.stop();
  });

  test('it makes no data directory', async () => {
    expect(await runCli(['reset', 'books'], shop)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('has no Orrery data'),
    });
    expect(existsSync(join(shop.cwd, '.orrery'))).toBe(false);
  });
});
