import { join } from 'node:path';
import { federation, runCli, runSql, startPlainSubgraph, tempDir, writeFiles } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { sdl } from './transit.ts';
import { fileWith, registryOn, startFollower } from './world.ts';

const subgraph = await startPlainSubgraph(sdl, {});
const registry = await registryOn({ env: { ORRERY_REGISTRY_MIN_OPERATIONS: '1' } });
await registry.publish('transit', sdl, { url: subgraph.url });
const folder = await tempDir();
writeFiles(folder, {
  'operations/stops.graphql': 'query roofs @rest(method: GET, path: "/api/roofs") { lines { roof } }',
  'public.mjs': "export default { contract: { excludeTags: ['internal'] } };",
  'billing/schema.graphql': `${federation('@key')} type Query { bill: Int }`,
  'billing/calls/transit.graphql': 'query Fare { fare toll }',
});
const [inner, outer] = await Promise.all([
  startFollower(registry, { ORRERY_OPERATIONS: join(folder, 'operations'), ORRERY_MAX_COST: '20000' }),
  startFollower(registry, { ORRERY_GATEWAY_CONFIG: join(folder, 'public.mjs') }),
]);
afterAll(async () => {
  await Promise.all([inner.stop(), outer.stop()]);
  await Promise.all([registry, subgraph].map((each) => each[Symbol.asyncDispose]()));
});

const sql = (statement) => runSql(registry.databaseUrl, statement);
const headers = { 'apollographql-client-name': 'app', 'apollographql-client-version': '3' };
const traffic = [
  [inner, 'query Next { next { ... on Bus { seats a: doors } ... on Tram { seats b: doors } } }'],
  [
    inner,
    'query Names { secretAlias: stops(city: "secret", first: 97, extra: { secretKey: [SECRET, 31337] }) { name } }',
  ],
  [
    inner,
    'query Codes($city: String!, $n: Int, $zone: Int = 1) { stops(city: $city, zone: $zone, howMany: $n) { code } }',
    { city: 'secret', n: 31337, zone: null },
  ],
  [
    inner,
    'query Lifts($page: Page, $maps: Boolean!) { stops(city: "", page: $page) { lift map @include(if: $maps) } }',
    { page: { take: 50 }, maps: false },
  ],
  [inner, `query Tours { tours(first: 50.0) { guide } routes(via: [${'{ stop: 31337 }'.repeat(60)}]) }`],
  [
    inner,
    'mutation Plan($via: [Via!]) { plan(days: 50, via: $via) { date } }',
    { via: Array.from({ length: 60 }, () => ({ stop: 'secret' })) },
  ],
  [outer, 'query Public { lines { name } }'],
] as const;
for (const [gateway, query, variables] of traffic) await gateway.data(query, { variables, headers });
const billing = [
  'publish',
  'billing',
  '--schema',
  join(folder, 'billing/schema.graphql'),
  '--url',
  'http://billing',
  '--no-ask',
];
await registry.orrery(billing);
await registry.ask(
  'mutation { publishDocuments(client: "ios", version: "1", documents: [{ id: "a", body: "query Benches($mode: Mode) { lines { bench } routes(mode: $mode) }" }]) }',
);
while (Number((await sql('select sum(operations) from traffic'))[0].sum) < traffic.length)
  await new Promise((done) => setTimeout(done, 100));

/** What `check` says. Where that is a refusal, `publish` has to agree. */
async function verdictsOf(from, to, accept = []) {
  expect(sdl).toContain(from);
  const changed = sdl.replace(from, to);
  const flags = [
    '--schema',
    await fileWith(changed),
    '--json',
    ...accept.flatMap((each) => ['--accept', each]),
  ];
  const report = JSON.parse(
    (
      await runCli(['check', 'transit', ...flags], {
        cwd: await tempDir(),
        env: { ...registry.access(), ORRERY_OPERATIONS: 'off' },
      })
    ).stdout,
  );
  if (!report.ok) {
    const published = await registry.publish('transit', changed, { url: subgraph.url, accept });
    expect(published).toMatchObject({
      status: 'REFUSED',
      report: { compositionErrors: report.compositionErrors },
    });
    expect(published.report.breaking.map(({ message }) => message)).toEqual(
      report.breaking.map(({ message }) => message),
    );
  }
  const verdicts = report.breaking.map(({ coordinate, verdict, usedBy = [] }) =>
    [coordinate, verdict, ...usedBy.map(({ client, operation }) => `${client}/${operation}`).toSorted()].join(
      ' ',
    ),
  );
  return [report.ok, ...verdicts, ...report.compositionErrors.map(({ message }) => message)];
}

test('operations are recorded with no literal, alias or variable of a client', async () => {
  const records = await sql('select record from recorded_operations');
  expect(records).toHaveLength(traffic.length);
  expect(JSON.stringify([records, await sql('select coordinates from usage')])).not.toMatch(
    /secret|31337|\b97\b/i,
  );
});

test.each([
  [
    'a type that no longer merges',
    'Bus { seats: Int',
    'Bus { seats: Int!',
    [false, 'Bus.seats used app/Next'],
  ],
  [
    'the same, where aliases keep the fields apart',
    'Bus { seats: Int doors: Int',
    'Bus { seats: Int doors: Int!',
    [true],
  ],
  [
    'a cost that a page size in the text takes past the limit',
    'name: String',
    'name: String @cost(weight: 250)',
    [false, 'Stop.name used app/Names'],
  ],
  ['a cost that stays within it', 'name: String', 'name: String @cost(weight: 150)', [true]],
  [
    'a cost that a page size in a variable takes past it',
    'lift: Boolean',
    'lift: Boolean @cost(weight: 500)',
    [false, 'Stop.lift used app/Lifts'],
  ],
  ['a cost on a field that is always skipped', 'map: String', 'map: String @cost(weight: 500)', [true]],
  [
    'a new slicing argument',
    'JSON): [Stop]',
    'JSON): [Stop] @listSize(slicingArguments: ["howMany"], requireOneSlicingArgument: false)',
    [false, 'Query.stops used app/Codes'],
  ],
  [
    'a slicing argument that not all give',
    'JSON): [Stop]',
    'JSON): [Stop] @listSize(slicingArguments: ["first"])',
    [false, 'Query.stops used app/Codes app/Lifts'],
  ],
  ['a required argument that all give', 'city: String', 'city: String!', [true, 'Query.stops.city unused']],
  [
    'a required argument that some leave out, or give as null',
    'zone: Int',
    'zone: Int!',
    [false, 'Query.stops.zone used app/Codes app/Lifts app/Names'],
  ],
  [
    'a cost on a page whose size is a Float',
    'guide: Int',
    'guide: Int @cost(weight: 500)',
    [false, 'Tour.guide used app/Tours'],
  ],
  [
    "a size among a mutation's arguments",
    '[Day] }\ntype Tour { guide: Int }\ntype Day { date: Int',
    '[Day] @listSize(slicingArguments: ["days"]) }\ntype Tour { guide: Int }\ntype Day { date: Int @cost(weight: 500)',
    [false, 'Day.date used app/Plan', 'Mutation.plan used app/Plan'],
  ],
  [
    'a cost on each item of a list',
    'stop: ID',
    'stop: ID @cost(weight: 500)',
    [false, 'Via.stop used app/Plan app/Tours'],
  ],
  [
    'a new type for a field that only services see',
    'toll: Int',
    'toll: [Int]',
    [false, 'Query.toll used billing/Fare'],
  ],
  ['a stricter one', 'toll: Int', 'toll: Int!', [true]],
  [
    "an enum value that a published document's variable may have",
    'FAST CHEAP',
    'FAST',
    [false, 'Mode.CHEAP used ios/Benches'],
  ],
  ['a field that only a service calls', 'fare: Int', '', [false, 'Query.fare used billing/Fare']],
  ['a guard on it', 'fare: Int', 'fare: Int @admin', [false, 'Query.fare used billing/Fare']],
  ['hiding it from clients', 'fare: Int', 'fare: Int @inaccessible', [true, 'Query.fare unused']],
  [
    'a field that only a published document has',
    'bench: Boolean',
    '',
    [false, 'Stop.bench used ios/Benches'],
  ],
  ['a new type for it', 'bench: Boolean', 'bench: Int', [false, 'Stop.bench used ios/Benches']],
  ['a field that only a REST route has', 'roof: Boolean', '', [false, 'Stop.roof used (gateway)/roofs']],
  [
    "a tag that hides what the contract's clients use",
    'name: String',
    'name: String @tag(name: "internal")',
    [false, 'Stop.name used app/Public'],
  ],
  [
    'a tag that hides what only others use',
    'code: Int',
    'code: Int @tag(name: "internal")',
    [true, 'Stop.code unused'],
  ],
  [
    'a tag that makes a contract invalid',
    'input Page',
    'input Page @tag(name: "internal")',
    [
      false,
      'The contract that excludes internal is invalid: Query.stops(page:) is in it, but its type Page is hidden.',
    ],
  ],
])('%s', async (_, from, to, verdicts) => expect(await verdictsOf(from, to)).toEqual(verdicts));

test('--accept lets a change pass that breaks a replayed operation', async () => {
  expect(await verdictsOf('Bus { seats: Int', 'Bus { seats: Int!', ['Bus.seats'])).toEqual([
    true,
    'Bus.seats accepted app/Next',
  ]);
});

describe('as things change', () => {
  test("a use with no recorded operation, as from an earlier release's gateway, keeps an argument optional", async () => {
    const entry = {
      client: 'old',
      clientVersion: '',
      operation: 'Old',
      coordinates: ['Query.stops', 'Query.stops.city'],
      count: 1,
    };
    await registry.ask(
      'mutation ($entries: [UsageEntry!]!) { reportUsage(operations: 1, entries: $entries) }',
      { entries: [entry] },
    );
    expect(await verdictsOf('city: String', 'city: String!')).toEqual([
      false,
      'Query.stops.city used old/Old',
    ]);
  });

  test('a call that is gone, a retired release and a stopped gateway hold nothing up', async () => {
    writeFiles(folder, { 'billing/calls/transit.graphql': 'query Depot { depot }' });
    expect((await registry.orrery(billing)).stdout).toContain('Nothing changed');
    await registry.ask('mutation { retireDocuments(client: "ios", version: "1") { version } }');
    await outer.stop();
    expect(await verdictsOf('fare: Int', '')).toEqual([true, 'Query.fare unused']);
    expect(await verdictsOf('bench: Boolean', '')).toEqual([true, 'Stop.bench unused']);
    expect(await verdictsOf('input Page', 'input Page @tag(name: "internal")')).toEqual([true]);
  });
});
