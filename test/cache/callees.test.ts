import { readFileSync } from 'node:fs';
import { startGatewayOver, startSubgraph } from '@orrery/testing';
import { afterAll, afterEach, expect, test } from 'vitest';
import { defineService } from '../../packages/subgraph/src/index.ts';
import { bank as bankService } from './bank/service.ts';
import { metric, startBalancer, unverified } from './world.ts';

let runs = 0;
const shopService = defineService<any, any, any>({
  name: 'shop',
  directory: new URL('shop/', import.meta.url),
  cache: true,
  resolvers: {
    Query: {
      async ask(_, { query, asCaller }, { db, callService }) {
        runs++;
        const answer = await callService({ service: 'bank', query }, {}, { asCaller }).catch(
          ({ code }) => code,
        );
        const { price } = await db.selectFrom('prices').select('price').executeTakeFirstOrThrow();
        return JSON.stringify([price, answer]);
      },
    },
    Account: { discount: () => 3 },
  },
});

const bankReplica = await startSubgraph(bankService);
const bank = await startBalancer(() => [bankReplica.url]);
const shop = Object.assign(await startSubgraph(shopService, { env: { BANK_URL: bank.url } }), {
  sdl: readFileSync(new URL('shop/schema.graphql', import.meta.url), 'utf8'),
});
const gateway = await startGatewayOver({ bank, shop }, { ORRERY_EXPLORER: 'open', ...unverified });
afterEach(() => (bank.meddle = undefined));
afterAll(async () => {
  for (const each of [gateway, shop, bank, bankReplica]) await each[Symbol.asyncDispose]();
});

const asking = (query, asCaller = false) => `{ ask(query: ${JSON.stringify(query)}, asCaller: ${asCaller}) }`;
const ask = async (query, through = gateway) => JSON.parse((await through.data(asking(query))).ask);
const balance = '{ account(id: 1) { balance } }';
const setBalance = (to, id = 1) =>
  bankReplica.sql('update accounts set balance = $1 where id = $2', [to, id]);

async function isHit(query) {
  const before = runs;
  await gateway.data(query);
  return runs === before;
}
const cached = (query) => expect.poll(() => isHit(query)).toBe(true);

async function reasonFor(query, through = gateway) {
  for (let time = 0; time < 3; time++) await through.data(query);
  const traced: any = await through.request(query, { headers: { 'x-orrery-trace': '1' } });
  return traced.extensions.trace.calls[0].cache.reason;
}

test('an answer that called another service is cached until a write to what either has read', async () => {
  await cached(asking(balance));
  await setBalance(1, 2);
  expect(await isHit(asking(balance))).toBe(true);
  await setBalance(7);
  expect(await ask(balance)).toEqual([5, { account: { balance: 7 } }]);
  await cached(asking(balance));
  await shop.sql('update prices set price = 6');
  expect(await ask(balance)).toEqual([6, { account: { balance: 7 } }]);
});

test('so is its entry, where the response is not cached whole', async () => {
  const query = `{ undeclared ${asking(balance).slice(1)}`;
  await cached(query);
  await setBalance(8);
  expect(JSON.parse((await gateway.data(query)).ask)[1]).toEqual({ account: { balance: 8 } });
});

test('a write that the gateway learns of while the call is out counts against its answer', async () => {
  await cached(asking(balance));
  for (let time = 0; time < 3; time++) await gateway.data('{ account(id: 3) { id } }');
  await setBalance(9);
  bank.meddle = async (path) => {
    if (path !== '/graphql') return;
    bank.meddle = undefined;
    await setBalance(10);
    await gateway.data('{ account(id: 3) { id } }');
  };
  expect((await ask(balance))[1]).toEqual({ account: { balance: 9 } });
  expect((await ask(balance))[1]).toEqual({ account: { balance: 10 } });
});

test('it is not used while the callee cannot say what has changed', async () => {
  await cached(asking(balance));
  bank.meddle = (path) => path.endsWith('/changes') && Promise.reject(new Error('down'));
  await setBalance(11);
  expect((await ask(balance))[1]).toEqual({ account: { balance: 11 } });
});

test.each([
  [asking('{ undeclared }'), 'the answer of bank is not cached: '],
  [asking('{ account(id: 1) { forMembers } }'), 'a call to bank failed'],
  [asking(balance, true), 'a resolver calls a service as the caller'],
  [asking('mutation { deposit(id: 4) { id } }'), 'with a mutation'],
])('%s is not cached, and says why', async (query, reason) => {
  expect(await reasonFor(query)).toContain(reason);
});

test('a response is cached under the whole of its first answer, when a proxy has rewritten that', async () => {
  bank.meddle = (_, answer) => delete answer.extensions;
  const counts = new Set();
  for (let time = 0; time < 6; time++)
    counts.add((await gateway.data('{ account(id: 1) { discount } undeclared }')).undeclared);
  expect(counts.size).toBe(6);
});

test('an answer whose callee is not in the graph is not cached', async () => {
  await using alone = await startGatewayOver({ shop }, { ORRERY_EXPLORER: 'open' });
  expect(await reasonFor(asking(balance), alone)).toContain('whose changes the gateway does not follow');
});

test("verification takes no write to the callee's database for a stale answer", async () => {
  await using verifying = await startGatewayOver({ bank, shop }, { ORRERY_CACHE_VERIFY: '1' });
  const verified = () => metric(verifying, 'orrery_cache_verified_total', 'subgraph="shop"');
  await expect.poll(async () => (await ask(balance, verifying), verified())).toBeGreaterThan(0);
  const before = await verified();
  // It commits after the hit is revalidated, and before the new answer is read.
  bank.meddle = async (path) => {
    if (path === '/graphql') return;
    bank.meddle = undefined;
    await setBalance(12);
  };
  await ask(balance, verifying);
  expect([await verified(), await metric(verifying, 'orrery_cache_mismatches_total')]).toEqual([
    before + 1,
    0,
  ]);
});
