import { federation, runSql } from '@orrery/testing';
import { expect, test } from 'vitest';
import { fileWith, registryOn, reviews, serving, shelf } from './world.ts';

const withField = (sdl, field) => sdl.replace('id: ID!', `id: ID! ${field}: Int`);

test('concurrent publishes on two replicas all land, or are refused with the reason', async () => {
  await using one = await registryOn();
  await using two = await registryOn({ databaseUrl: one.databaseUrl });
  await one.publish('shelf', shelf);
  const extending = (field) => `${federation('@key')}type Book @key(fields: "id") { id: ID! ${field}: Int }`;
  const fields = ['a', 'b', 'c', 'd', 'e', 'f', 'clash', 'clash'];
  const outcomes = await Promise.all(
    fields.map((field, index) => (index % 2 ? one : two).publish(`team${index}`, extending(field))),
  );

  expect(
    outcomes
      .filter(({ status }) => status === 'PUBLISHED')
      .map(({ version }) => version)
      .toSorted(),
  ).toEqual([2, 3, 4, 5, 6, 7, 8]);
  expect(outcomes.find(({ status }) => status === 'REFUSED').report.compositionErrors[0].message).toContain(
    '"Book.clash"',
  );
  const supergraph = await two.supergraph();
  expect(fields.filter((field) => !supergraph.includes(`  ${field}: Int`))).toEqual([]);
});

test('a team publishes only what runs, repeats it harmlessly, and rolls back only its own work', async () => {
  await using registry = await registryOn();
  await using running = await serving(shelf);
  const token = (
    await registry.orrery(['token', 'create', 'team-shelf', '--subgraph', 'shelf'])
  ).stdout.trim();
  const team = (...args) => registry.orrery(args, token);
  await registry.publish('shelf', shelf, { url: running.url });

  expect((await registry.orrery(['token', 'create', 'typo', '--subgraph', 'shlef'])).stderr).toContain(
    'The graph has no subgraph "shlef" yet. It has shelf.',
  );

  const next = await fileWith(`\ufeff${withField(shelf, 'weight').replaceAll('\n', '\r\n')}`);
  expect(await team('publish', 'shelf', '--schema', next)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/does not serve this schema yet.*\n {2}Book\.weight is missing/),
  });
  running.sdl = withField(shelf, 'weight');
  expect(
    await team('publish', 'shelf', '--schema', next, '--author', 'Zoé', '-m', 'Weigh books'),
  ).toMatchObject({ code: 0, stdout: expect.stringContaining('Published version 2') });
  expect(await team('publish', 'shelf', '--served')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Nothing changed'),
  });

  await registry.publish('reviews', reviews);
  expect(await team('rollback', 'shelf')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('[too little traffic to tell]'),
  });
  expect(await team('rollback', 'shelf', '--accept', 'Book.weight')).toMatchObject({ code: 0 });
  expect((await registry.supergraph()).match(/weight|stars/g)).toEqual(['stars']);
  expect((await team('rollback', 'shelf')).stderr).toContain('shelf had no schema before this one');

  expect((await team('history', 'shelf')).stdout).toMatch(
    /^Version 4: rollback shelf, by team-shelf at .* UTC\n {2}Breaking:\n {4}Book\.weight: .* \[accepted\]\n.*\n\nVersion 2: publish shelf, by team-shelf \(Zoé\) at .*\n {2}Weigh books\n/,
  );
  expect((await team('unpublish', 'reviews')).stderr).toBe(
    'The token "team-shelf" may publish only shelf.\n',
  );
  expect(await registry.orrery(['unpublish', 'reviews', '--accept', 'Book.stars'])).toMatchObject({
    code: 0,
  });
  expect(await registry.supergraph()).not.toContain('stars');
});

test("a rollback that would break another team's subgraph is refused", async () => {
  await using registry = await registryOn();
  await registry.publish('shelf', shelf);
  await registry.publish('shelf', withField(shelf, 'weight'));
  await registry.publish(
    'post',
    `${federation('@key', '@external', '@requires')}type Book @key(fields: "id") { id: ID! weight: Int @external postage: Int @requires(fields: "weight") }`,
  );
  const { data } = await registry.ask(
    'mutation { rollback(subgraph: "shelf", options: { ask: false, accept: ["Book"] }) { status version report } }',
  );
  expect(data.rollback).toMatchObject({
    status: 'REFUSED',
    version: 3,
    report: { compositionErrors: [{ message: expect.stringContaining('Book.weight') }] },
  });
});

test('a rollback does not take away a field that another team handed over, used or not', async () => {
  await using registry = await registryOn({ env: { ORRERY_REGISTRY_MIN_OPERATIONS: '1' } });
  await registry.ask('mutation { reportUsage(operations: 1, entries: []) }');
  await registry.publish('shelf', shelf);
  await registry.publish('reviews', reviews);
  await registry.publish('reviews', reviews.replace('stars', 'pages: Int @override(from: "shelf") stars'));
  await registry.publish('shelf', shelf.replace('pages: Int', ''));
  const rollback = (accept) =>
    registry.ask(
      'mutation ($accept: [String!]!) { rollback(subgraph: "reviews", options: { ask: false, accept: $accept }) { status } }',
      { accept },
    );
  expect((await rollback([])).errors[0].message).toContain('handed Book.pages over');
  expect((await rollback(['Book.pages'])).data.rollback.status).toBe('PUBLISHED');
});

test.each([
  ['an argument', shelf.replace('limit: Int', 'limit: Int offset: Int'), 'Query.books arg offset is missing'],
  ['an enum value', shelf.replace('ESSAY', 'ESSAY MEMOIR'), 'MEMOIR is missing'],
  ['a type', shelf.replace('pages: Int', 'pages: Int!'), 'Book.pages is Int there, not Int!'],
  [
    'a key',
    shelf.replace('@key(fields: "id")', '@key(fields: "id") @key(fields: "title")'),
    'Book has no key "title"',
  ],
  ['a guard', shelf.replace('pages: Int', 'pages: Int @admin'), 'Book.pages has no @admin'],
])('%s that is not served yet is named', async (_, sdl, message) => {
  await using registry = await registryOn();
  await using running = await serving(shelf);
  expect(await registry.publish('shelf', sdl, { url: running.url, ask: true })).toContain(message);
  expect(await registry.supergraph()).toBeUndefined();
});

test('tokens are stored hashed, have their own rights, and end when revoked', async () => {
  await using registry = await registryOn();
  await registry.publish('shelf', shelf);
  const token = (await registry.ask('mutation { createToken(name: "gateways") }')).data.createToken;
  const status = async (bearer) =>
    (await fetch(`${registry.origin}/supergraph`, { headers: { authorization: `Bearer ${bearer}` } })).status;
  expect(JSON.stringify(await runSql(registry.databaseUrl, 'select * from tokens'))).not.toContain(
    token.slice(7),
  );
  expect([await status(token), await status('wrong'), await status('')]).toEqual([200, 401, 401]);
  expect(await registry.publish('reviews', reviews, { token })).toContain('may only read, and report usage');
  expect(
    (await registry.ask('mutation { createToken(name: "more") }', {}, token)).errors[0].extensions.code,
  ).toBe('FORBIDDEN');

  await registry.orrery(['token', 'revoke', 'gateways']);
  expect(await status(token)).toBe(401);
  expect((await registry.orrery(['history'], token)).stderr).toContain('It may have been revoked');
});

test('in production it refuses a weak token, and a loopback address unless that is meant', async () => {
  await expect(registryOn({ env: { ORRERY_PRODUCTION: 'on' } })).rejects.toThrow(
    'ORRERY_REGISTRY_TOKEN must be a secret of your own',
  );
  await using registry = await registryOn({
    env: { ORRERY_PRODUCTION: 'on', ORRERY_REGISTRY_TOKEN: 't'.repeat(32) },
  });
  expect(await registry.publish('shelf', shelf, { url: 'http://[::1]:1/' })).toContain('loopback');
  expect(
    await registry.publish('shelf', shelf, { url: 'http://[::1]:1/', allowLoopback: true }),
  ).toMatchObject({ version: 1 });
});

test('a seed fills the registry, follows a deploy, and leaves alone what a team has published', async () => {
  await using running = await serving(shelf);
  const seedOf =
    (...sdls) =>
    async () => [
      { name: 'shelf', url: running.url, sdl: sdls[0] },
      { name: 'reviews', url: running.url, sdl: sdls[1] },
    ];
  await using first = await registryOn({ seed: seedOf(shelf, reviews) });
  await expect.poll(first.supergraph).toContain('stars');
  await first.publish('reviews', withField(reviews, 'votes'), { url: running.url });

  await using second = await registryOn({
    databaseUrl: first.databaseUrl,
    seed: seedOf(withField(shelf, 'weight'), reviews),
  });
  running.sdl = withField(shelf, 'weight');
  await expect.poll(second.supergraph).toContain('weight');
  expect((await second.ask('{ history { action subgraphs } }')).data.history).toEqual([
    { action: 'seed', subgraphs: ['shelf'] },
    { action: 'publish', subgraphs: ['reviews'] },
    { action: 'seed', subgraphs: ['reviews', 'shelf'] },
  ]);
});
