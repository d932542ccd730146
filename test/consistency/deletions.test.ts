import { text } from 'node:stream/consumers';
import { codesOf, createDatabase, startHttpServer } from '@orrery/testing';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startCatalogue } from './catalogue.ts';

const catalogue = await startCatalogue();
afterAll(catalogue.stop);
const { start, kill, hold, mutate, satellitesOf, sql } = catalogue;

const deletePlanet = (id) => mutate('planets', `deletePlanet(id: ${id})`);
const createSatellite = (planetId) =>
  mutate('satellites', `createSatellite(input: { name: "New ${planetId}", planetId: ${planetId} }) { id }`);

test('the feed needs the service secret', async () => {
  const feed = new URL('/events', catalogue.urlOf('planets'));
  const responses = [await fetch(feed), await fetch(feed, { headers: { authorization: 'Bearer guess' } })];
  expect(responses.map(({ status }) => status)).toEqual([401, 401]);
});

test('an owner that is killed halfway deletes nothing and tells no one', async () => {
  const lock = await hold('planets', 'lock table orrery_outbox in share mode');
  const deleting = deletePlanet(4).catch(() => 'cut off');
  await expect.poll(lock.waiters).toBe(1);
  await kill('planets');
  await lock.release();
  await start('planets');
  expect(await deleting).toBe('cut off');
  expect(
    await sql(
      'planets',
      'select name, (select count(*)::int from event_log) as events from planets where id = 4',
    ),
  ).toEqual([{ name: 'Mars', events: 0 }]);
});

test('a reader that is killed halfway, and is down for the next deletion, finishes both', async () => {
  const lock = await hold('satellites', 'lock table orrery_outbox in share mode');
  await deletePlanet(4);
  await expect.poll(lock.waiters).toBe(1);
  await kill('satellites');
  await lock.release();
  await deletePlanet(5);
  expect([await satellitesOf(4), await satellitesOf(5)]).toEqual([2, 4]);

  await start('satellites');
  await expect.poll(() => satellitesOf(5)).toBe(0);
  expect(await satellitesOf(4)).toBe(0);
  await expect
    .poll(() => sql('satellites', "select from event_log where type = 'Satellite.deleted'"))
    .toHaveLength(6);
});

test('a clean-up waits for a create that is committing, and then takes its row too', async () => {
  const lock = await hold(
    'satellites',
    "insert into satellites values (999, 'New 1', 'new 1', 3, 'NO_DATA')",
  );
  const creating = createSatellite(1);
  await expect.poll(lock.waiters).toBe(1);
  await deletePlanet(1);
  await expect.poll(lock.waiters).toBe(2);
  await lock.release();
  expect(codesOf(await creating)).toEqual([]);
  await expect.poll(() => satellitesOf(1)).toBe(0);
});

test('a create whose planet is deleted and cleaned up after its check is NOT_FOUND', async () => {
  const [checked, cleanedUp] = [Promise.withResolvers(), Promise.withResolvers()];
  await using slowLookUps = await startHttpServer(async (request, response) => {
    const body = request.method === 'POST' ? await text(request) : undefined;
    const headers = {
      'content-type': 'application/json',
      authorization: request.headers.authorization ?? '',
    };
    const answer = await fetch(new URL(request.url ?? '', catalogue.urlOf('planets')), {
      method: request.method,
      headers,
      body,
    })
      .then((forwarded) => forwarded.text())
      .catch(() => '');
    if (body) checked.resolve(answer);
    if (body) await cleanedUp.promise;
    response.end(answer);
  });
  await start('satellites', { PLANETS_URL: `${slowLookUps.origin}/graphql` });

  const creating = createSatellite(8);
  expect(await checked.promise).toContain('{"id":"8"}');
  await deletePlanet(8);
  await expect.poll(() => satellitesOf(8)).toBe(0);
  cleanedUp.resolve(true);
  expect(codesOf(await creating)).toEqual(['NOT_FOUND at createSatellite']);
  expect(await satellitesOf(8)).toBe(0);
});

test('a reader that was away for longer than events are kept still catches up, and keeps the rest', async () => {
  await kill('satellites');
  await start('planets', { ORRERY_EVENT_RETENTION_S: '1' });
  await deletePlanet(7);
  await expect.poll(() => sql('planets', 'select from event_log')).toEqual([]);
  await start('satellites');
  await expect.poll(() => satellitesOf(7)).toBe(0);
  expect([await satellitesOf(3), await satellitesOf(6)]).toEqual([1, 1]);
});

test('an owner that is pointed at an empty database by mistake costs its readers nothing', async () => {
  const cursor = async () => (await sql('satellites', 'select cursor from feed_cursors'))[0]?.cursor;
  const empty = await createDatabase('planets');
  onTestFinished(() => kill('planets').then(empty.drop));
  await start('planets', { PLANETS_DATABASE_URL: empty.url, ORRERY_DEMO_DATA: 'off' });
  await expect.poll(cursor).toMatch(/\.0$/);
  expect([await satellitesOf(3), await satellitesOf(6)]).toEqual([1, 1]);
});
