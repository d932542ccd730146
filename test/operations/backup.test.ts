import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import {
  createDatabase,
  graphqlClient,
  runCli,
  runSql,
  startGraph,
  startLoad,
  tempDir,
  transports,
} from '@orrery/testing';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';

const directory = await tempDir();
const archive = join(directory, 'taken live.backup');
const services = ['auth', 'planets', 'satellites', 'articles', 'comments'];
const content = ' é 🪐 \\N \\. \t"quoted"\r\n'.repeat(3000);
const everything = `{
  me { id username email createdDate }
  planets(limit: 20) { id name details { mass meanRadius } satellites { id name lifeExists firstSpacecraftLandingDate } }
  findArticles { articles { id content version publishedAt tags votes { count mine } subjects { __typename } author { name } findComments { comments { id content createdDate } } } }
  articles(first: 2, filter: { search: "volcano" }) { edges { cursor } }
}`;
const published = 'subscription { articlePublished { id } }';
let answers;
let taken;
let lastEventId;

beforeAll(async () => {
  const graph = await startGraph({ env: { ORRERY_RATE_LIMIT: 'off', ORRERY_LOG_LEVEL: 'warn' } });
  const client = graphqlClient(graph.url);
  await client.data(
    'mutation { signUp(data: { username: "zoe", password: "mot de passé", email: "z@example.com" }) { token } }',
  );
  const token = await client.signIn('zoe', 'mot de passé');
  const write = (draft) =>
    client.request('mutation ($input: ArticleInput!) { createArticle(input: $input) { id } }', {
      token,
      variables: { input: { headline: 'Kept', content, draft } },
    });
  using subscriber = transports.SSE(graph.url, published);
  await subscriber.ready;
  await write(false);
  await vi.waitFor(() => expect(subscriber.events).toHaveLength(1), 40_000);
  lastEventId = subscriber.events[0].extensions.eventId;
  answers = await client.data(everything, { token });
  const load = startLoad(() => write(true));
  await load.progress(2);
  taken = await runCli(['backup', archive, '--data-dir', graph.dataDir]);
  expect(await load.stop()).toEqual([]);
  await graph.stop();
});

async function expectSameGraph(options) {
  const graph = await startGraph(options);
  onTestFinished(() => graph.stop());
  const client = graphqlClient(graph.url);
  expect(await client.data(everything, { token: await client.signIn('zoe', 'mot de passé') })).toEqual(
    answers,
  );
  using resumed = transports.SSE(graph.url, published, { lastEventId });
  await expect.poll(() => resumed.ending?.errors[0].extensions.reason).toBe('EVENT_ID_UNKNOWN');
  const create = 'mutation { createSatellite(input: { name: "New", planetId: 1 }) { id } }';
  expect(await client.data(create, { token: await client.signIn('john_doe') })).toEqual({
    createSatellite: { id: '15' },
  });
}

async function emptyServers() {
  const databases = await Promise.all(services.map(createDatabase));
  onTestFinished(() => Promise.all(databases.map((database) => database.drop())));
  return Object.fromEntries(
    services.map((name, index) => [`${name.toUpperCase()}_DATABASE_URL`, databases[index].url]),
  );
}

test('a backup taken under load shows its progress, is private, and never replaces a file', async () => {
  expect(taken).toMatchObject({ code: 0, stderr: expect.stringMatching(/articles\.articles: \d/) });
  expect(statSync(archive).mode & 0o777).toBe(0o600);
  expect(await runCli(['backup', archive])).toMatchObject({
    code: 1,
    stderr: `${archive} already exists.\n`,
  });
});

test('it restores into an empty data directory, once', async () => {
  const dataDir = join(directory, 'restored');
  expect(await runCli(['restore', archive, '--data-dir', dataDir])).toMatchObject({ code: 0 });
  expect(await runCli(['restore', archive, '--data-dir', dataDir])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is not empty'),
  });
  expect(await runCli(['backup', join(directory, 'absent/a.backup'), '--data-dir', dataDir])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/No backup was written: .*no such file or directory.*absent/),
  });
  await expectSameGraph({ dataDir });
});

test('it restores into external servers, and into none of them if one is not empty', async () => {
  const env = await emptyServers();
  await runSql(env.AUTH_DATABASE_URL, 'create table theirs ()');
  expect((await runCli(['restore', archive], { env })).stderr).toContain(
    'The auth database is not empty: it has the table theirs.',
  );
  expect(
    await runSql(env.COMMENTS_DATABASE_URL, "select from pg_tables where schemaname = 'public'"),
  ).toEqual([]);

  await runSql(env.AUTH_DATABASE_URL, 'drop table theirs');
  expect(await runCli(['restore', archive], { env })).toMatchObject({ code: 0 });
  await expectSameGraph({ env });
});

const rewrite = (from, to) => (bytes) =>
  gzipSync(Buffer.from(gunzipSync(bytes).toString('latin1').replace(from, to), 'latin1'));

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -5), 'is damaged'],
  [
    'with one bit flipped',
    (bytes) => Buffer.from(bytes.with(bytes.length - 200, bytes.at(-200) ^ 1)),
    'is damaged',
  ],
  ['that is empty', () => '', 'is damaged'],
  ['that is something else', () => 'select 1;', 'is not an Orrery backup'],
  ['of a newer format', rewrite('BACKUP 1', 'BACKUP 2'), 'has backup format 2'],
  ['from a newer version', rewrite('0001-planets', '0002-planets'), 'has the planets migration 0002-planets'],
])('an archive %s is refused before anything is made', async (_, damage, message) => {
  const [file, dataDir] = [join(directory, 'damaged.backup'), join(directory, 'untouched')];
  writeFileSync(file, damage(readFileSync(archive)));
  expect(await runCli(['restore', file, '--data-dir', dataDir])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(dataDir)).toBe(false);
});

test('the archive of the first release still restores, and its data is served', async () => {
  const env = await emptyServers();
  expect(await runCli(['restore', join(import.meta.dirname, 'format-1.gz')], { env })).toMatchObject({
    code: 0,
  });
  const graph = await startGraph({ env });
  onTestFinished(() => graph.stop());
  const client = graphqlClient(graph.url);
  const { totals, me } = await client.data(
    '{ totals { users planets satellites articles comments } me { articles { totalCount } } }',
    { token: await client.signIn('jane_doe') },
  );
  expect([Object.values(totals), me.articles.totalCount]).toEqual([[2, 8, 14, 12, 8], 6]);
});
