// Searches for the operations that hold up the gateway or a subgraph longest, and fails if one passes the bound.
import { parseArgs } from 'node:util';
import { graphqlClient, operationsOf, runSql } from '@orrery/testing';
import fc from 'fast-check';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { awkwardText, textArguments, units } from '../../text-arguments.ts';
import { createLab } from '../processes.ts';
import { seed } from '../seed.ts';
import { families, familiesWithVariables } from './families.ts';
import { createProbe } from './probe.ts';

const boundMs = 100;
const largestN = 16_384;
const { values: options } = parseArgs({ options: { only: { type: 'string', default: '' } } });
const isWanted = (name) => new RegExp(options.only).test(name);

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
await using probe = createProbe({ gateway: { ...graph.gateway, url: graph.url }, ...graph.subgraphs });
const token = await graphqlClient(graph.url).signIn('john_doe');
const schemaAt = async (url) => buildClientSchema(await graphqlClient(url).data(getIntrospectionQuery()));
const longestOf = ({ gatewayMs, subgraphMs }) => Math.max(gatewayMs, subgraphMs);

/** Tries each operation once, and measures the slowest few again. */
async function slowestOf(operations) {
  const tried = [];
  for (const operation of operations)
    tried.push({ operation, ms: Math.max(...Object.values((await probe.attempt(operation)).blocks)) });
  const again = [];
  for (const { operation } of tried.toSorted((a, b) => b.ms - a.ms).slice(0, 3))
    again.push({ operation, figures: await probe.blocking(operation) });
  return again.reduce((a, b) => (longestOf(a.figures) > longestOf(b.figures) ? a : b));
}

const table = {};
function note(name, row) {
  table[name] = row;
  console.error(`${name}: ${JSON.stringify(row)}`);
}

const random = fc.sample(
  operationsOf(await schemaAt(graph.url), { id: ['3'], limit: [1, 3], first: [1, 3] }),
  {
    seed: 1,
    numRuns: 400,
  },
);
if (isWanted('random')) note('the slowest of 400 random operations', (await slowestOf(random)).figures);

const growing = [
  ...Object.entries(families).map(([name, make]) => [name, [make]]),
  ...Object.entries(familiesWithVariables),
];
for (const [name, [make, variables]] of growing.filter(([name]) => isWanted(name))) {
  const sized = (n) => ({
    query: make(n),
    variables,
    token: make(1).startsWith('mutation') ? token : undefined,
  });
  const rename = (from, to) => runSql(graph.databaseUrl('auth'), `alter table ${from} rename to ${to}`);
  if (name.includes('outage')) await rename('users', 'away');
  let [admitted, refused] = [0, 1];
  while (refused < largestN && !(await probe.attempt(sized(refused), [])).refusal)
    [admitted, refused] = [refused, refused * 4];
  // To within a fifth, since the largest take seconds.
  while (refused - admitted > Math.max(1, admitted / 5)) {
    const n = (admitted + refused) >> 1;
    if ((await probe.attempt(sized(n), [])).refusal) refused = n;
    else admitted = n;
  }
  note(name, {
    n: admitted,
    ...(await probe.blocking(sized(admitted))),
    nextRefusedFor: (await probe.attempt(sized(refused), [])).refusal,
    refusedMs: Math.max(
      longestOf(await probe.blocking(sized(refused))),
      longestOf(await probe.blocking(sized(refused * 4))),
    ),
  });
  if (name.includes('outage')) await rename('away', 'users');
}

for (const [name, list] of [
  ['numbers', Array(1_000_000).fill(0)],
  ['objects', Array.from({ length: 650_000 }, () => ({}))],
]) {
  note(
    `2 MB of ${name} in variables`,
    await probe.blocking({ query: '{ __typename }', variables: { list } }),
  );
}
note('512 KB of comments', await probe.blocking({ query: `${'#\n'.repeat(260_000)}{ __typename }` }));

// As long as a name, a comment, an article and a body may be.
const texts = [99, 9999, 99_999, 300_000].flatMap((length) =>
  [['\u0301', '\u0316'], ['ﷺ'], ['火', '\u200b'], ['Σ', 'İ'], [' '], units].map((chosen) =>
    awkwardText(chosen, length),
  ),
);
for (const watched of isWanted('awkward text') ? subgraphs : []) {
  const operations = textArguments(await schemaAt(graph.subgraphs[watched].url))
    .filter(({ query }) => !query.startsWith('subscription'))
    .flatMap(({ name, query, variablesWith }) =>
      texts.map((text) => ({ name, query, token, to: watched, variables: variablesWith(text) })),
    );
  const { operation, figures } = await slowestOf(operations);
  note(`awkward text in ${operation.name}`, figures);
}

console.table(table);
const past = Object.entries(table).filter(([, row]) =>
  [row.gatewayMs, row.subgraphMs, row.refusedMs].some((ms) => ms > boundMs),
);
console.log(
  past.length > 0
    ? `Past ${boundMs} ms: ${past.map(([name]) => name).join('; ')}.`
    : `All within ${boundMs} ms.`,
);
process.exitCode = Number(past.length > 0);
