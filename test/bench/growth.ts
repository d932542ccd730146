// What ten times the data costs: two uncached graphs side by side, asked in turn, one request at a time.
import { graphqlClient, runSql } from '@orrery/testing';
import { encodeCursor } from '../../packages/subgraph/src/paging/cursor.ts';
import { drive } from './load.ts';
import { percentile, round } from './process-stats.ts';
import { createLab } from './processes.ts';
import { seed } from './seed.ts';
import { operations } from './workloads.ts';

const page = '{ nodes { headline author { name } } }';

async function queriesFor(graph, { articles }) {
  const deep = Math.round(articles * 0.9);
  const [{ id, author, key }] = await runSql(
    graph.databaseUrl('articles'),
    `select id, author_id as author, to_char(published_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"') as key
     from articles order by published_at desc, id desc offset ${deep} limit 1`,
  );
  const cursor = encodeCursor({ name: 'PUBLISHED_AT DESC' }, { key, id });
  return {
    'first page of the feed': operations.Feed,
    'first page by headline': `{ articles(orderBy: { field: HEADLINE }) ${page} }`,
    "first page of each planet's articles": `{ planets { articles(first: 5) ${page} } }`,
    'first page of all comments': '{ findComments { comments { content author { name } } } }',
    'cursor page, 90% deep': `{ articles(after: "${cursor}") ${page} }`,
    'look-up of an article': `{ article(id: "${id}") { headline author { name } findComments { comments { content } } } }`,
    'look-up of a user': `{ user(id: "${author}") { name articles { nodes { headline } } findComments { comments { content } } } }`,
    'search for a rare word': `{ articles(filter: { search: "4321" }) ${page} }`,
    'search for a word in a tenth of all, with its total':
      '{ findArticles(filter: { search: "aurora" }) { articles { headline } pagination { total } } }',
    totals: '{ totals { users articles comments } }',
    tags: '{ tags { name articleCount } }',
    'offset page, 90% deep': `{ findArticles(offset: ${deep}) { articles { headline } } }`,
  };
}

await using lab = await createLab();
const graphs = [];
for (const scale of [0.1, 1]) {
  const graph = await lab.up(`scale ${scale}`, { ORRERY_CACHE: 'off' });
  graphs.push({ url: graph.url, queries: await queriesFor(graph, await seed(graph, scale)) });
}

const table = {};
for (const name of Object.keys(graphs[0].queries)) {
  const latencies = [[], []];
  for (let turn = 0; turn < 14; turn++) {
    const { url, queries } = graphs[turn % 2];
    await graphqlClient(url).data(queries[name]);
    const result = await drive(
      url,
      () => ({ body: JSON.stringify({ query: queries[name] }) }),
      { seconds: 0.6 },
      1,
    );
    // The first two turns of each only warm it.
    if (turn > 3) latencies[turn % 2].push(...result.latencies);
  }
  const [small, large] = latencies.map((values) => percentile(values, 0.5));
  table[name] = { tenthMs: round(small, 1), fullMs: round(large, 1), ratio: round(large / small) };
}
console.table(table);
