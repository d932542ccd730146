// Searches for the operations that hold up the gateway or a subgraph longest, and fails if one passes the bound.
import { graphqlClient, operationsOf, runSql } from '@orrery/testing';
import fc from 'fast-check';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { awkwardText, textArguments, units } from '../../text-arguments.ts';
import { createLab } from '../processes.ts';
import { seed } from '../seed.ts';
import { families, familiesWithVariables } from './families.ts';
import { createProbe } from './probe.ts';

const boundMs = 100;

await using lab = await createLab();
const graph = await lab.up('orrery', { ORRERY_CACHE: 'off' });
await seed(graph, 0.1);
await runSql(
  graph.databaseUrl('planets'),
  "insert into planets (name, name_key, name_fold, name_folded_from, type, mean_radius, mass) select n, n, n, n, 'GAS_GIANT', 1, 1 from generate_series(9, 100) n",
);
await runSql(
  graph.databaseUrl('satellites'),
  "insert into satellites (name, name_key, name_fold, name_folded_from, planet_id, life_exists) select n, n, n, n, 1 + n % 100, 'NO_DATA' from generate_series(1, 10000) n",
);
await runSql(
  graph.databaseUrl('articles'),
  "update articles set content = repeat('é', 50000), tags = '{long}' where id in (select id from articles limit 100)",
);
const long = await runSql(graph.databaseUrl('articles'), "select id from articles where tags = '{long}'");
await runSql(
  graph.databaseUrl('comments'),
  `insert into comments (article_id, author_id, content) select id, gen_random_uuid(), 'Text'
   from unnest('{${long.map(({ id }) => id)}}'::uuid[]) id, generate_series(1, 100)`,
);

const subgraphs = Object.keys(graph.subgraphs);
await using probe = createProbe({ gateway: graph, ...graph.subgraphs });
const token = await graphqlClient(graph.url).signIn('john_doe');
const schemaAt = async (url) => buildClientSchema(await graphqlClient(url).data(getIntrospectionQuery()));
const most = (items) => items.reduce((a, b) => (a.blockedMs > b.blockedMs ? a : b));

/** Tries each operation once, and measures the slowest few again. */
async function slowestOf(operations) {
  const tried = [];
  for (const operation of operations) tried.push({ operation, ...(await probe.attempt(operation)) });
  const again = [];
  for (const { operation } of tried.toSorted((a, b) => b.blockedMs - a.blockedMs).slice(0, 3))
    again.push({ operation, blockedMs: await probe.median('blockedMs', operation) });
  return most(again);
}

async function blocking(operation) {
  const slowest = await slowestOf(subgraphs.map((watched) => ({ ...operation, watched })));
  return {
    gatewayMs: await probe.median('blockedMs', operation),
    subgraphMs: slowest.blockedMs,
    subgraph: slowest.operation.watched,
  };
}

const random = fc.sample(
  operationsOf(await schemaAt(graph.url), { id: ['3'], limit: [1, 3], first: [1, 3] }),
  {
    seed: 1,
    numRuns: 400,
  },
);
const table = { 'the slowest of 400 random operations': await blocking((await slowestOf(random)).operation) };

const growing = [
  ...Object.entries(families).map(([name, make]) => [name, [make]]),
  ...Object.entries(familiesWithVariables),
];
for (const [name, [make, variables]] of growing) {
  const sized = (n) => ({
    query: make(n),
    variables,
    token: make(1).startsWith('mutation') ? token : undefined,
  });
  const rename = (from, to) => runSql(graph.databaseUrl('auth'), `alter table ${from} rename to ${to}`);
  if (name.includes('outage')) await rename('users', 'away');
  let [admitted, refused] = [0, 512];
  while (refused - admitted > 1) {
    const n = (admitted + refused) >> 1;
    if ((await probe.attempt(sized(n))).refusal) refused = n;
    else admitted = n;
  }
  table[name] = {
    n: admitted,
    ...(await blocking(sized(admitted))),
    nextRefusedFor: (await probe.attempt(sized(refused))).refusal,
    refusedMs: Math.max(
      await probe.median('tookMs', sized(refused)),
      await probe.median('tookMs', sized(refused * 10)),
    ),
  };
  if (name.includes('outage')) await rename('away', 'users');
}

for (const [name, list] of [
  ['numbers', Array(1_000_000).fill(0)],
  ['objects', Array.from({ length: 650_000 }, () => ({}))],
]) {
  const refusedMs = await probe.median('tookMs', { query: '{ __typename }', variables: { list } });
  table[`2 MB of ${name} in variables`] = { refusedMs };
}
table['256 KB of comments'] = await blocking({ query: `${'#\n'.repeat(130_000)}{ __typename }` });

// As long as a name, a comment, an article and a body may be.
const texts = [99, 9999, 99_999, 300_000].flatMap((length) =>
  [['\u0301', '\u0316'], ['ﷺ'], ['火', '\u200b'], ['Σ', 'İ'], [' '], units].map((chosen) =>
    awkwardText(chosen, length),
  ),
);
for (const watched of subgraphs) {
  const operations = textArguments(await schemaAt(graph.subgraphs[watched].url))
    .filter(({ query }) => !query.startsWith('subscription'))
    .flatMap(({ name, query, variablesWith }) =>
      texts.map((text) => ({ name, query, token, watched, to: watched, variables: variablesWith(text) })),
    );
  const { operation, blockedMs } = await slowestOf(operations);
  table[`awkward text in ${operation.name}`] = { subgraphMs: blockedMs, subgraph: watched };
}

console.table(table);
const past = Object.entries(table).filter(([, row]) => row.gatewayMs > boundMs || row.subgraphMs > boundMs);
console.log(
  past.length > 0
    ? `Past ${boundMs} ms: ${past.map(([name]) => name).join('; ')}.`
    : `All within ${boundMs} ms.`,
);
process.exitCode = Number(past.length > 0);
