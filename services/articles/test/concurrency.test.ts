import { randomUUID } from 'node:crypto';
import { codesOf, holdLock, runSql, startLoad, startSubgraph } from '@orrery/testing';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { createArticle, updateArticle, write, writing } from './operations.ts';

const articles = await startSubgraph(service, {
  env: { ORRERY_DEMO_DATA: 'off', ORRERY_DATABASE_STATEMENT_TIMEOUT_MS: '60000' },
});
afterAll(articles.stop);
beforeEach(() => articles.sql('truncate articles cascade'));
const author = await articles.user();

/** A reader who keeps the last cursor, and asks for what has come since. */
function follower(filter = '{}') {
  const seen = [];
  let after = null;
  async function poll() {
    const query = `query ($after: String) {
      articles(first: 100, after: $after, filter: ${filter}, orderBy: { field: PUBLISHED_AT, direction: ASC }) {
        nodes { headline } pageInfo { endCursor }
      }
    }`;
    const response = await articles.request(query, { ...author, variables: { after } });
    seen.push(...response.data.articles.nodes.map(({ headline }) => headline));
    after = response.data.articles.pageInfo.endCursor ?? after;
    return response;
  }
  return { seen, poll };
}

const publish = (id) => articles.data(`mutation { publishArticle(id: "${id}") { id } }`, author);

test.each([
  ['created', '{}', (headline) => write(articles, author, { headline, planetIds: ['1'] })],
  [
    'published',
    '{}',
    async (headline) => publish((await write(articles, author, { headline, draft: true })).id),
  ],
  ['drafted', '{ unpublished: true }', (headline) => write(articles, author, { headline, draft: true })],
])('a reader who follows the cursor sees each article that four writers have %s', async (_, filter, add) => {
  const { seen, poll } = follower(filter);
  const reading = startLoad(poll);
  const headlines = Array.from({ length: 100 }, (__, index) => `${index}`);
  const queue = headlines.values();
  await Promise.all(
    [1, 2, 3, 4].map(async () => {
      for (const headline of queue) await add(headline);
    }),
  );
  expect(await reading.stop()).toEqual([]);
  await poll();
  expect(seen.toSorted()).toEqual(headlines.toSorted());
});

test('a scheduled article that comes due does not take the cursor past one that is still committing', async () => {
  const { id } = await write(articles, author, {
    headline: 'scheduled',
    publishedAt: '2999-01-01T00:00:00Z',
  });
  const { seen, poll } = follower();
  await using lock = await holdLock(articles.databaseUrl, 'lock table orrery_outbox in share mode');
  const creating = write(articles, author, { headline: 'committing' });
  await expect.poll(lock.waiters).toBeGreaterThan(0);
  await articles.sql(`update articles set published_at = now() where id = '${id}'`);
  // The page waits for that write, and in the end stops short of it.
  await poll();
  expect(seen).toEqual([]);
  await lock.release();
  await creating;
  await poll();
  expect(seen).toEqual(['committing', 'scheduled']);
});

test('an answer is of one version of an article, and a delete costs a page nothing', async () => {
  const edit = (version) => ({ content: `${version} ${'x'.repeat(5000)}`, planetIds: [`${version}`] });
  const { id } = await write(articles, author, edit(1));
  let version = 1;
  const selection = '{ id version content subjects { ... on Planet { id } } votes { count mine } }';
  const torn = [];
  async function read() {
    const query = `{ findArticles { articles ${selection} } one: article(id: "${id}") ${selection} }`;
    const response = await articles.request(query, author);
    for (const each of [response.data.one, ...(response.data.findArticles?.articles ?? [])]) {
      const parts = [each.version, parseInt(each.content), Number(each.subjects[0]?.id)];
      if (new Set(parts).size > 1 || each.votes.count !== Number(each.votes.mine))
        torn.push([parts, each.votes]);
    }
    return response;
  }
  const load = startLoad(
    read,
    read,
    () => articles.request(updateArticle, { ...author, variables: { id, input: edit(++version) } }),
    () =>
      articles.request(
        `mutation { voteArticle(id: "${id}") { id } unvoteArticle(id: "${id}") { id } }`,
        author,
      ),
    async () =>
      articles.request(
        `mutation { deleteArticle(id: "${(await write(articles, author, edit(1))).id}") }`,
        author,
      ),
  );
  await load.progress(400);
  expect([await load.stop(), torn]).toEqual([[], []]);
});

test("a test's truncate outlasts a deadlock with a reader of its tables", async () => {
  await write(articles, author, {});
  const truncateWaits = "select from pg_locks where relation = 'subjects'::regclass and not granted";
  const reading = runSql(
    articles.databaseUrl,
    `set deadlock_timeout = '1min'; select from subjects;
     do $$ begin while not exists (${truncateWaits}) loop perform pg_sleep(0.01); end loop; end $$;
     select from articles`,
  );
  const sleepers =
    "select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()";
  await expect.poll(() => articles.sql(sleepers)).toHaveLength(1);
  await articles.sql('truncate articles cascade');
  await reading;
  expect(await articles.sql('select from articles')).toEqual([]);
});

const left = async () =>
  (await articles.sql('select headline, author_id from articles order by 1')).map(Object.values);

test("a deleted user's drafts and scheduled articles go, also one that came due before the news arrived", async () => {
  const user = await articles.user();
  const draft = await write(articles, user, { headline: 'draft', draft: true });
  await write(articles, user, { headline: 'scheduled', publishedAt: '2999-01-01T00:00:00Z' });
  await write(articles, user, { headline: 'public' });
  await write(articles, author, { headline: "another's draft", draft: true });
  const due = await write(articles, user, { headline: 'due since', publishedAt: '2999-01-01T00:00:00Z' });
  const deletedAt = new Date();
  await articles.sql(`update articles set published_at = now() where id = '${due.id}'`);
  articles.neighbours.delete('User', user.id, deletedAt);
  await expect.poll(left).toEqual([
    ["another's draft", author.id],
    ['public', null],
  ]);
  expect(codesOf(await articles.request(createArticle, writing(author, { id: draft.id })))).toEqual([
    'CONFLICT at createArticle',
  ]);
});

test('so do those that an earlier version left with no author', async () => {
  await write(articles, author, { headline: 'draft', draft: true });
  await write(articles, author, { headline: 'scheduled', publishedAt: '2999-01-01T00:00:00Z' });
  await write(articles, author, { headline: 'public' });
  await articles.sql('update articles set author_id = null');
  await expect.poll(left).toEqual([['public', null]]);
});

test('a long clean-up commits in batches, lets votes and other deletions through, and is finished by a replica', async () => {
  const [prolific, other] = [randomUUID(), await articles.user()];
  await using first = await startSubgraph(service, { env: { ORRERY_DEMO_DATA: 'off' } });
  await first.sql(`
    insert into articles (author_id, headline, headline_key, content, words, tags, published_at, announced, indexed_version, vote_count)
    select '${prolific}', n, n, n, '', '{}', '2000-01-01'::timestamptz + n * interval '1 s', true, 1, 1 from generate_series(1, 1000) n;
    insert into votes select id, author_id from articles;
    create function slow() returns trigger language plpgsql as 'begin perform pg_sleep(0.02); return new; end';
    create trigger slow before update on articles for each row execute function slow();
    insert into articles (author_id, headline, headline_key, content, words, tags, indexed_version)
    values ('${other.id}', 'draft', '', '', '', '{}', 1)`);
  const count = async (condition) => (await first.sql(`select from articles where ${condition}`)).length;
  first.neighbours.delete('User', prolific);
  await expect.poll(() => count('vote_count = 0 and published_at is not null')).toBeGreaterThan(0);
  first.neighbours.delete('User', other.id);
  await expect.poll(() => count("headline = 'draft'")).toBe(0);
  const [{ id }] = await first.sql('select id from articles order by id desc limit 1');
  await first.data(`mutation { voteArticle(id: "${id}") { id } }`, await first.user());
  expect(await count('author_id is not null')).toBe(1000);

  first.neighbours.isDown = true;
  await first.sql('drop trigger slow on articles');
  await using replica = await startSubgraph(service, { databaseUrl: first.databaseUrl });
  replica.neighbours.isDown = true;
  await expect.poll(() => count('author_id is not null')).toBe(0);
  expect(await first.sql('select id, vote_count from articles where vote_count <> 0')).toEqual([
    { id, vote_count: 1 },
  ]);
});
