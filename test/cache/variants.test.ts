import { startSubgraph, supergraphOf } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { configured, gatewayOf } from '../../gateway/test/in-process.ts';
import { bank as service } from './bank/service.ts';
import { startBalancer, unverified } from './world.ts';

const subgraph = await startSubgraph(service);
const bank = await startBalancer(() => [subgraph.url]);
// As a proxy or a subgraph that reads the header would, it answers each tenant differently.
bank.meddle = (path, { data }) => {
  if (data?.account) data.account.id = bank.calls.at(-1).headers['x-tenant'] ?? 'none';
};
const supergraph = await supergraphOf({ bank });
afterAll(() => Promise.all([bank, subgraph].map((each) => each[Symbol.asyncDispose]())));

const [ada, bob] = [await subgraph.user(), await subgraph.user()];
const byHeader = (name) => [{}, { headers: { [name]: 'a' } }, { headers: { [name]: 'b' } }];
const hook = (request, { headers }) =>
  void (headers['x-from'] && (request.headers['x-tenant'] = headers['x-from']));

test.each([
  [
    'a forwarded header',
    { subgraphs: { bank: { forwardHeaders: ['x-tenant'] } } },
    byHeader('x-tenant'),
    ['none', 'a', 'b'],
  ],
  [
    'a pattern',
    { subgraphs: { bank: { forwardHeaders: ['x-ten*'] } } },
    byHeader('x-tenant'),
    ['none', 'a', 'b'],
  ],
  [
    'a renamed header',
    { subgraphs: { bank: { renameHeaders: { 'x-from': 'x-tenant' } } } },
    byHeader('x-from'),
    ['none', 'a', 'b'],
  ],
  [
    'a claim',
    { subgraphs: { bank: { claimHeaders: { 'x-tenant': 'sub' } } } },
    [{}, ada, bob],
    ['none', ada.id, bob.id],
  ],
  ["a hook's header", { hooks: { onSubgraphRequest: hook } }, byHeader('x-from'), ['none', 'a', 'b']],
])('%s is part of the key, and each tenant has hits of its own', async (_, config, callers, tenants) => {
  await using gateway = await gatewayOf(supergraph, {
    ...unverified,
    AUTH_URL: subgraph.neighbours.url,
    ...(await configured(config)),
  });
  async function round() {
    const [before, answers] = [bank.calls.length, []];
    for (const caller of callers)
      answers.push((await gateway.data('{ account(id: 1) { id balance } }', caller)).account);
    expect(answers.map(({ id }) => id)).toEqual(tenants);
    return { calls: bank.calls.length - before, balances: answers.map(({ balance }) => balance) };
  }
  // Enough for whole responses to be kept too.
  for (let time = 0; time < 5; time++) await round();
  expect((await round()).calls).toBe(0);
  const [{ balance }] = await subgraph.sql(
    'update accounts set balance = balance + 1 where id = 1 returning balance',
  );
  expect(await round()).toEqual({ calls: 3, balances: [balance, balance, balance] });
});

test('a hook sees the calls that the cache answers, and can refuse them', async () => {
  const onSubgraphRequest = (_, { headers }) => {
    if (headers['x-banned']) throw Object.assign(new Error('No'), { extensions: { code: 'BANNED' } });
  };
  await using gateway = await gatewayOf(supergraph, {
    ...unverified,
    ...(await configured({ hooks: { onSubgraphRequest } })),
  });
  for (let time = 0; time < 5; time++) await gateway.data('{ account(id: 2) { balance } }');
  expect(await gateway.metric('orrery_cache_calls_total{subgraph="bank",outcome="hit"')).toBeGreaterThan(0);
  const refusal = await gateway.error('{ account(id: 2) { balance } }', { headers: { 'x-banned': '1' } });
  expect(refusal.extensions.code).toBe('BANNED');
});
