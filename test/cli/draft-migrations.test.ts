import { graphqlClient, runCli, type RunningGraph, startGraph } from '@orrery/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createShop, restartAfter, type Shop, sqlIn } from './shop.ts';

// These follow one data directory through its life, in order.
describe('a migration that is saved under --watch', () => {
  let shop: Shop;
  let graph: RunningGraph;

  beforeAll(async () => {
    shop = await createShop();
    graph = await startGraph({ ...shop, args: ['--watch'] });
  });
  afterAll(() => graph?.stop());

  const path = (name) => `services/books/migrations/${name}.sql`;
  const save = (name, sql, expected = 'books is ready again') =>
    restartAfter(graph, 'books', () => shop.write(path(name), sql), expected);
  const add = (title) => sqlIn(graph, 'orrery_books', `insert into books values ('${title}')`);
  const rows = (database = 'orrery_books') => sqlIn(graph, database, 'select * from books');
  const copies = () =>
    sqlIn(graph, 'postgres', "select datname from pg_database where datname ~ '^(snapshot|undone)_'");

  test('can be saved again, which keeps older data and says where newer data is', async () => {
    await add('older');
    expect(await save('0002-isbn', 'alter table books add isbn int;')).not.toContain('went back');
    await add('newer');
    const output = await save('0002-isbn', 'alter table books add isbn text, add pages int;');
    expect(output).toMatch(/0002-isbn changed after --watch applied it.*\n.*undone_books/);
    expect(await rows()).toEqual([{ title: 'older', isbn: null, pages: null }]);
    expect(await rows('undone_books')).toContainEqual({ title: 'newer', isbn: null });
    expect(await graphqlClient(graph.url).data('{ books }')).toEqual({ books: ['older'] });
  });

  test("leaves the database closed to other services' roles", async () => {
    const open =
      "select datname from pg_database where datname ~ 'books|^snapshot_' and has_database_privilege('orrery_films', oid, 'connect')";
    expect(await sqlIn(graph, 'postgres', open)).toEqual([]);
  });

  test('can fail in between, and an edit to a later one goes back no further than it must', async () => {
    await add('between');
    await save('0003-year', 'alter table books add year int;');
    await save('0003-year', 'alter table books add', 'books did not start');
    await save('0003-year', 'alter table books add published int;');
    expect(await rows()).toEqual(
      ['older', 'between'].map((title) => ({ title, isbn: null, pages: null, published: null })),
    );
  });

  test('is undone when it is removed', async () => {
    await restartAfter(graph, 'books', () => shop.remove(path('0003-year')));
    expect(await rows()).toEqual(['older', 'between'].map((title) => ({ title, isbn: null, pages: null })));
  });

  test('can be edited above a commit that it has passed', async () => {
    const steps = (column) =>
      `alter table books add ${column} int constraint positive check (${column} > 0); commit; alter table books validate constraint`;
    await save('0003-steps', `${steps('year')} missing`, 'what it has committed stays');
    await save('0003-steps', `${steps('price')} positive`);
    expect(Object.keys((await rows())[0])).toEqual(['title', 'isbn', 'pages', 'price']);
  });

  test('can be edited between two runs, and later ones are then applied again', async () => {
    await graph.stop();
    shop.write(path('0002-isbn'), 'alter table books add ean text;');
    graph = await startGraph({ ...shop, dataDir: graph.dataDir, args: ['--watch'] });
    expect(await rows()).toEqual([{ title: 'older', ean: null, price: null }]);
  });

  test('is final after a day, and its data is then left alone', async () => {
    await add('yesterday');
    const notes = await sqlIn(
      graph,
      'postgres',
      "select datname, shobj_description(oid, 'pg_database') as note from pg_database where datname ~ '^snapshot_'",
    );
    for (const { datname, note } of notes) {
      const aged = JSON.stringify({ ...JSON.parse(note), takenAt: Date.now() - 25 * 3600 * 1000 });
      await sqlIn(graph, 'postgres', `comment on database ${datname} is '${aged}'`);
    }
    await save('0002-isbn', 'alter table books add isbn text;', 'orrery reset books');
    expect(await rows()).toHaveLength(2);
    expect(await copies()).toEqual([{ datname: 'undone_books' }]);
  });

  test('leaves no copy after a reset', async () => {
    await save('0002-isbn', 'alter table books add ean text;');
    await save('0004-more', 'alter table books add more int;');
    expect(await copies()).toHaveLength(2);
    expect(await runCli(['reset', 'books', '--data-dir', graph.dataDir], shop)).toMatchObject({ code: 0 });
    expect(await copies()).toEqual([]);
  });
});
