import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { graphqlClient, type RunningGraph, startGraph } from '@orrery/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { metric } from '../cache/world.ts';
import { createShop, outputAfter, restartAfter, type Shop } from './shop.ts';

// These follow one run, in order.
describe('orrery up --watch', () => {
  let shop: Shop;
  let graph: RunningGraph;

  beforeAll(async () => {
    shop = await createShop();
    graph = await startGraph({
      ...shop,
      env: { ...shop.env, ORRERY_CACHE_VERIFY: undefined },
      args: ['--watch'],
    });
  });
  afterAll(() => graph?.stop());

  const save = (path, text, expected) => outputAfter(graph, () => shop.write(path, text), expected);
  const schema = (more) => `type Query { books: [String!] ${more} }`;

  test("writes a changed schema's types before the restart, and nothing under infra", async () => {
    const output = await save('services/books/schema.graphql', schema('count: Int'), 'Recomposed');
    expect(shop.read('services/books/src/generated/resolvers.ts')).toContain('count?: Resolver');
    expect(output).toMatch(/Wrote services.books.src.generated.resolvers\.ts.*books has changed/s);
    expect(existsSync(join(shop.cwd, 'infra/supergraph.graphql'))).toBe(false);
  });

  test('restarts a service once for a change and the code that is generated from it', async () => {
    const from = graph.output().length;
    shop.write('services/books/calls/films.graphql', 'query allFilms { films }');
    await save('services/books/schema.graphql', schema('total: Int'), 'Recomposed');
    expect(shop.read('services/books/src/generated/calls.ts')).toContain('allFilms');
    // A second restart of books would come no later than this one.
    await save('services/films/src/note.ts', 'export {};', 'films is ready again');
    expect(
      graph
        .output()
        .slice(from)
        .match(/books has changed/g),
    ).toHaveLength(1);
  });

  test('warns of a call that does not fit, and keeps the generated files and the service', async () => {
    const [calls, before] = [shop.read('services/books/src/generated/calls.ts'), await graph.status()];
    const output = await save(
      'services/books/calls/films.graphql',
      'query allFilms { flims }',
      'stay as they were',
    );
    expect(output).toContain('flims');
    expect(shop.read('services/books/src/generated/calls.ts')).toBe(calls);
    expect(await graph.status()).toEqual(before);

    await save('services/books/calls/films.graphql', 'query everyFilm { films }', 'books is ready again');
    expect(shop.read('services/books/src/generated/calls.ts')).toContain('everyFilm');
    expect(await graphqlClient(graph.url).data('{ books total }')).toEqual({ books: [], total: null });
  });

  test('writes the tables of a new migration before the one restart, and keeps them if it fails', async () => {
    const from = graph.output().length;
    shop.write('services/films/src/columns.ts', "export { columns } from './generated/tables.ts';");
    const migration = 'services/films/migrations/0002-runtime.sql';
    await save(migration, 'alter table films add runtime int', 'films is ready again');
    const tables = shop.read('services/films/src/generated/tables.ts');
    expect(tables).toContain('runtime');
    await save('services/books/src/note.ts', 'export {};', 'books is ready again');
    expect(
      graph
        .output()
        .slice(from)
        .match(/films has changed/g),
    ).toHaveLength(1);

    expect(await save(migration, 'alter table films add', 'films did not start')).toMatch(
      /0002-runtime.*\nThe generated files stay/,
    );
    expect(shop.read('services/films/src/generated/tables.ts')).toBe(tables);
    await restartAfter(graph, 'films', () => shop.write(migration, 'alter table films add minutes int'));
    expect(shop.read('services/films/src/generated/tables.ts')).toContain('minutes');
  });

  test('verifies every hit of the cache', async () => {
    const { gateway } = await graph.status();
    const count = (name, ...labels) => metric(gateway, `orrery_cache_${name}_total`, ...labels);
    const hits = async () => (await graphqlClient(graph.url).data('{ books }'), count('calls', '"hit"'));
    await expect.poll(hits).toBeGreaterThan(5);
    expect(await count('verified')).toBe(await count('calls', '"hit"'));
  });

  const motto = async () => (await graphqlClient(graph.url).request('{ books }')).errors?.[0].message;
  const config = `
    import { motto } from './motto.ts';
    export default { hooks: { onOperation: () => { throw Object.assign(new Error(motto), { extensions: { code: 'MOTTO' } }); } } };`;

  test('loads a gateway.config.ts that appears, and again when a file that it imports changes', async () => {
    shop.write('motto.ts', "export const motto = 'first';");
    await save('gateway.config.ts', config, 'gateway is ready again');
    expect(await motto()).toBe('first');
    await save('motto.ts', "export const motto = 'second';", 'gateway is ready again');
    expect(await motto()).toBe('second');
  });

  test.each([
    ['export default {', 'cannot be loaded'],
    ["throw new Error('no key');", 'no key'],
    ['export default { hoks: {} };', 'is wrong'],
  ])('leaves the gateway running on `%s`', async (text, complaint) => {
    const before = await graph.status();
    expect(await save('gateway.config.ts', text, 'The gateway keeps its last')).toContain(complaint);
    expect((await graph.status()).gateway).toEqual(before.gateway);
    expect(await motto()).toBe('second');
  });

  test('drops the configuration when its file is removed', async () => {
    await outputAfter(graph, () => shop.remove('gateway.config.ts'), 'gateway is ready again');
    expect(await motto()).toBeUndefined();
  });
});
