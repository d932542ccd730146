// Searches for the operations that hold up the gateway longest, among those admitted and those refused.
// A second connection asks /healthz without pause: its longest wait is how long the event loop was blocked.
import { graphqlClient, operationsOf, runSql } from '@orrery/testing';
import fc from 'fast-check';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { Client, Pool } from 'undici';
import { percentile, round } from './process-stats.ts';
import { createLab } from './processes.ts';
import { seed } from './seed.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const hop = (depth) =>
  depth === 0
    ? 'id'
    : `author { name findComments(limit: 1) { comments { article { headline ${hop(depth - 1)} } } } }`;
const subject = (depth) =>
  `subjects { ${['Planet', 'Satellite'].map((type) => `... on ${type} { name ${depth ? `articles(first: 0) { nodes { ${subject(depth - 1)} } }` : ''} }`).join(' ')} }`;
const totals = 'totals { users planets satellites articles comments }';

/** Each grows with n. The search finds the largest n that is admitted. */
const families = {
  'aliased hops between subgraphs': (n) => `{ ${times(n, (i) => `a${i}: article(id: "x") { ${hop(1)} }`)} }`,
  'aliased deep hops': (n) => `{ ${times(n, (i) => `a${i}: article(id: "x") { ${hop(3)} }`)} }`,
  'aliased unions': (n) => `{ ${times(n, (i) => `a${i}: article(id: "x") { ${subject(2)} }`)} }`,
  'aliased shared namespaces': (n) =>
    `{ ${times(n, (i) => `a${i}: ${totals.replace(/users|articles|comments/g, '')}`)} }`,
  'aliased shared namespaces over every subgraph': (n) =>
    `{ ${times(n, (i) => `a${i}: totals { __typename users planets satellites articles comments }`)} }`,
  'aliased shared fields with no owner': (n) => `{ ${times(n, (i) => `a${i}: totals { __typename }`)} }`,
  'aliased entity fields': (n) =>
    `{ planet(id: 3) { ${times(n, (i) => `a${i}: satellites(limit: 1) { planet { name articles(first: 1) { totalCount } } }`)} } }`,
  'a condition on each hop': (n) =>
    `query (${times(n, (i) => `$v${i}: Boolean! = true`)}) { planet(id: 3) { ${times(n, (i) => `... @include(if: $v${i}) { satellites(limit: 1) { planet { name } } }`)} } }`,
  'distinct conditions': (n) =>
    `query (${times(n, (i) => `$v${i}: Boolean! = true`)}) { planet(id: 3) { ${times(n, (i) => `... @include(if: $v${i}) { satelliteCount }`)} } }`,
  'repeated fields': (n) => `{ planet(id: 3) { ${'name '.repeat(n)} } }`,
  'chained fragments': (n) =>
    `{ ...f0 } ${times(n, (i) => `fragment f${i} on Query { ...f${i + 1} }`)} fragment f${n} on Query { __typename }`,
  'a long literal list': (n) => `{ planets(filter: { types: [${'GAS_GIANT '.repeat(n * 20)}] }) { id } }`,
  'aliased introspection': (n) =>
    `{ ${times(n, (i) => `a${i}: __schema { types { fields { name type { name fields { name } } } } }`)} }`,
  'the most objects': (n) =>
    `{ planets(limit: ${Math.min(n, 101)}) { satellites { name planet { name details { mass } } } } }`,
  'the most scalars': (n) => `{ planets { satellites { ${times(n, (i) => `a${i}: name`)} } } }`,
  'the most errors': (n) => `{ planets { satellites { ${times(n, (i) => `a${i}: lifeExists`)} } } }`,
  'the most fields lost to an outage': (n) =>
    `{ findArticles(limit: 100, filter: { tags: ["long"] }) { articles { findComments(limit: 100) { comments { author { ${times(n, (i) => `a${i}: name`)} } } } } } }`,
  'the most bytes': (n) =>
    `{ findArticles(limit: ${Math.min(n, 101)}, filter: { tags: ["long"] }) { articles { content } } }`,
};

await using lab = await createLab();
const graph = await lab.up('orrery');
await seed(graph, 0.1);
await runSql(
  graph.databaseUrl('planets'),
  "insert into planets (name, name_key, type, mean_radius, mass) select n, n, 'GAS_GIANT', 1, 1 from generate_series(9, 100) n",
);
await runSql(
  graph.databaseUrl('satellites'),
  "insert into satellites (name, name_key, planet_id, life_exists) select n, n, 1 + n % 100, 'NO_DATA' from generate_series(1, 10000) n",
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
const [pool, prober] = [new Pool(new URL(graph.url).origin), new Client(new URL(graph.url).origin)];
let unique = 0;

async function attempt(query, variables = {}) {
  // A comment makes it new to every cache.
  const body = JSON.stringify({ query: `${query} #${unique++}`, variables });
  const start = performance.now();
  const state = { tookMs: 0, blockedMs: 0 };
  const asking = pool
    .request({ path: '/graphql', method: 'POST', headers: { 'content-type': 'application/json' }, body })
    .then((response) => response.body.bytes())
    .finally(() => (state.tookMs = performance.now() - start));
  while (state.tookMs === 0) {
    const asked = performance.now();
    await (await prober.request({ path: '/healthz', method: 'GET' })).body.dump();
    state.blockedMs = Math.max(state.blockedMs, performance.now() - asked);
  }
  const head = Buffer.from(await asking).toString('utf8', 0, 600);
  return {
    ...state,
    refusal: /"limit":"(?!errors)(\w+)"/.exec(head)?.[1] ?? /BAD_USER_INPUT|GRAPHQL_\w+/.exec(head)?.[0],
  };
}

async function medianOf(key, query, variables?) {
  const results = [
    await attempt(query, variables),
    await attempt(query, variables),
    await attempt(query, variables),
  ];
  return round(
    percentile(
      results.map((result) => result[key]),
      0.5,
    ),
    0,
  );
}

const schema = buildClientSchema(await graphqlClient(graph.url).data(getIntrospectionQuery()));
const random = [];
for (const operation of fc.sample(operationsOf(schema, { id: ['3'], limit: [1, 3], first: [1, 3] }), {
  seed: 1,
  numRuns: 400,
})) {
  random.push({ ...operation, ...(await attempt(operation.query, operation.variables)) });
}
const slowest = random.reduce((a, b) => (a.blockedMs > b.blockedMs ? a : b));
const table = {
  'the slowest of 400 random operations': {
    blockedMs: await medianOf('blockedMs', slowest.query, slowest.variables),
  },
};

for (const [name, make] of Object.entries(families)) {
  const rename = (from, to) => runSql(graph.databaseUrl('auth'), `alter table ${from} rename to ${to}`);
  if (name.includes('outage')) await rename('users', 'away');
  let [admitted, refused] = [0, 512];
  while (refused - admitted > 1) {
    const n = (admitted + refused) >> 1;
    if ((await attempt(make(n))).refusal) refused = n;
    else admitted = n;
  }
  table[name] = {
    n: admitted,
    blockedMs: await medianOf('blockedMs', make(admitted)),
    nextRefusedFor: (await attempt(make(refused))).refusal,
    refusedMs: Math.max(
      await medianOf('tookMs', make(refused)),
      await medianOf('tookMs', make(refused * 10)),
    ),
  };
  if (name.includes('outage')) await rename('away', 'users');
}
table['2 MB of numbers in variables'] = {
  refusedMs: await medianOf('tookMs', '{ __typename }', { list: Array(1_000_000).fill(0) }),
};
table['2 MB of objects in variables'] = {
  refusedMs: await medianOf('tookMs', '{ __typename }', {
    list: Array.from({ length: 650_000 }, () => ({})),
  }),
};
table['256 KB of comments'] = {
  blockedMs: await medianOf('blockedMs', `${'#\n'.repeat(130_000)}{ __typename }`),
};
console.table(table);
await Promise.all([pool.close(), prober.close()]);
