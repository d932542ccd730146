// Creates beside edits, when each commit takes 40 ms, as behind a slow synchronous standby.
import { graphqlClient, runSql } from '@orrery/testing';
import { drive } from './load.ts';
import { round } from './process-stats.ts';
import { createLab } from './processes.ts';

const [commitMs, target, rounds, roundS] = [40, 0.7, 3, 3];

await using lab = await createLab();
const graph = await lab.up('graph');
const client = graphqlClient(graph.url);
const token = await client.signIn('john_doe');
const mutate = async (field) => (await client.data(`mutation { made: ${field} { id } }`, { token })).made.id;

const createArticle = 'createArticle(input: { headline: "H", content: "C" })';
const articles = await Promise.all(Array.from({ length: 64 }, () => mutate(createArticle)));
const createComment = `createComment(input: { articleId: "${articles[0]}", content: "C" })`;
const comments = await Promise.all(articles.map(() => mutate(createComment)));

/** By service, the nth create and the nth edit. Only a create logs an event. */
const writes = {
  articles: {
    creates: () => createArticle,
    edits: (n) => `updateArticle(id: "${articles[n % 64]}", input: { content: "Edit" })`,
  },
  comments: {
    creates: () => createComment,
    edits: (n) => `updateComment(id: "${comments[n % 64]}", content: "Edit")`,
  },
};

// It waits before each flush of the write-ahead log, so it delays every commit, the relay's too.
for (const statement of [
  `alter system set commit_delay = ${commitMs * 1000}`,
  'alter system set commit_siblings = 0',
  'select pg_reload_conf()',
])
  await runSql(graph.databaseUrl('articles'), statement);

const results = {};
for (const [service, kinds] of Object.entries(writes)) {
  const rates = { creates: 0, edits: 0 };
  let errors = 0;
  for (let turn = -1; turn < rounds; turn++)
    for (const [kind, field] of Object.entries(kinds)) {
      const request = (n) => ({ token, body: JSON.stringify({ query: `mutation { ${field(n)} { id } }` }) });
      const run = await drive(graph.url, request, { seconds: roundS });
      // The first turn warms up.
      if (turn >= 0) rates[kind] += run.latencies.length / run.elapsedS / rounds;
      errors += run.errors;
    }
  results[service] = {
    createsPerSecond: round(rates.creates, 0),
    editsPerSecond: round(rates.edits, 0),
    createsVsEdits: round(rates.creates / rates.edits),
    errors,
  };
}
console.table(results);
if (Object.values<any>(results).some(({ createsVsEdits, errors }) => createsVsEdits < target || errors > 0))
  process.exitCode = 1;
