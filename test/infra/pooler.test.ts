import { join } from 'node:path';
import { codesOf, holdLock, runCli, runSql, tempDir, transports } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { createCatalogue } from './catalogue.ts';
import { startPgBouncer, startPostgres, urlOf } from './postgres.ts';

const hostile = `
  default_transaction_isolation = 'repeatable read'
  timezone = 'Asia/Kathmandu'
  datestyle = 'German'
  extra_float_digits = -5
  lock_timeout = '1ms'
  idle_session_timeout = '20s'
  standard_conforming_strings = off
`;
const postgres = await startPostgres(() => ({ settings: hostile }));
const roles = [
  'plain',
  'pooled',
  'direct',
  'session',
  'auth',
  'planets',
  'satellites',
  'articles',
  'comments',
];
for (const role of roles) await postgres.add(role);
const [pooler, sessions, statements] = await Promise.all(
  ['transaction', 'session', 'statement'].map((mode) => startPgBouncer(postgres, mode, roles)),
);
afterAll(() => Promise.all([pooler, sessions, statements].map(({ stop }) => stop())).then(postgres.stop));

test.each([
  ['plain', postgres, undefined, 1],
  ['pooled', pooler, undefined, 0],
  ['direct', pooler, postgres, 1],
  ['session', pooler, sessions, 1],
])('a service works on a server with other defaults: %s', async (role, usual, direct, listeners) => {
  await using catalogue = await createCatalogue();
  const planets = await catalogue.serve('planets', {
    PLANETS_DATABASE_URL: urlOf(role, usual),
    PLANETS_DATABASE_DIRECT_URL: direct && urlOf(role, direct),
    ORRERY_DATABASE_STATEMENT_TIMEOUT_MS: '2000',
    ORRERY_DATABASE_POOL_TIMEOUT_MS: '30000',
  });
  using subscriber = transports.WebSocket(planets.url, 'subscription { latestPlanet { name } }');
  await subscriber.ready;

  const created = await Promise.all(
    Array.from({ length: 40 }, (_, n) => planets.createPlanet(`Planet ${n}`)),
  );
  const read = await Promise.all(
    Array.from({ length: 60 }, (_, n) => planets.request(`{ planet(id: ${n}) { id } }`)),
  );
  expect([...created, ...read].flatMap(codesOf)).toEqual([]);
  expect(created[0].data.createPlanet.details.meanRadius).toBe(0.12345678901234568);
  expect(codesOf(await planets.createPlanet('PLANET 1'))).toEqual(['CONFLICT at createPlanet']);
  await expect.poll(() => subscriber.events).toHaveLength(40);
  const listening = `select from pg_stat_activity where datname = '${role}' and application_name like '%listener' and query like '%standby%as is'`;
  await expect.poll(() => postgres.sql(listening)).toHaveLength(listeners);

  await using lock = await holdLock(urlOf(role, postgres), 'set local lock_timeout = 0; lock table planets');
  expect(codesOf(await planets.request('{ planets { id } }'))).toEqual(['SUBGRAPH_UNAVAILABLE at planets']);
  await expect.poll(planets.output).toContain('statement timeout');
  expect(await lock.waiters()).toBeLessThanOrEqual(1);
});

test("a service leaves no setting behind for the pooler's other clients", async () => {
  const found = await Promise.all(
    [1, 2, 3, 4].map(() => runSql(urlOf('pooled', pooler), 'show statement_timeout')),
  );
  expect(found.flat()).toEqual(Array(4).fill({ statement_timeout: '0' }));
});

test('a restore, the articles with their dates and searches, and a backup all work through the pooler', async () => {
  const env = Object.fromEntries(
    roles.slice(4).map((name) => [`${name.toUpperCase()}_DATABASE_URL`, urlOf(name, pooler)]),
  );
  expect(
    await runCli(['restore', join(import.meta.dirname, '../operations/format-1.gz')], { env }),
  ).toMatchObject({ code: 0 });
  await using catalogue = await createCatalogue();
  const articles = await catalogue.serve('articles', env);
  expect(await articles.data('{ articles(filter: { search: "Olymp" }) { nodes { publishedAt } } }')).toEqual({
    articles: { nodes: [{ publishedAt: '2025-05-01T09:00:00.000Z' }] },
  });
  expect(await runCli(['backup', join(await tempDir(), 'a.backup')], { env })).toMatchObject({ code: 0 });
});

test.each([
  [urlOf('pooled', statements), undefined, /PLANETS_DATABASE_URL: .*pool_mode/],
  [urlOf('pooled', pooler), urlOf('pooled', pooler), /PLANETS_DATABASE_DIRECT_URL: .*transaction mode/],
  [urlOf('pooled', pooler), urlOf('direct', postgres), /PLANETS_DATABASE_DIRECT_URL: .*same database/],
  [urlOf('pooled', pooler, '?options=-cwork_mem%3D8MB'), undefined, /ignore_startup_parameters/],
  [urlOf('pooled', pooler).replace('secret', 'wrong'), undefined, /authentication failed/],
])('a set-up that cannot work is refused at start (case %#)', async (url, direct, message) => {
  const env = {
    PLANETS_DATABASE_URL: url,
    PLANETS_DATABASE_DIRECT_URL: direct,
    ORRERY_DATABASE_START_TIMEOUT_MS: '600000',
  };
  const { code, stderr } = await runCli(['serve', 'planets'], { env });
  expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
});
