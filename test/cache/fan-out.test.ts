import { connectSocket, startGatewayOver, startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { bank as service } from './bank/service.ts';
import { bankSdl, metric, startBranch } from './world.ts';

const [bank, branch] = [await startSubgraph(service), await startBranch()];
const gateway = await startGatewayOver({ bank: { url: bank.url, sdl: bankSdl }, branch });
afterAll(async () => {
  for (const each of [gateway, bank, branch]) await each[Symbol.asyncDispose]();
});
const users = await Promise.all([1, 2, 3, 4, 5].map(() => bank.user()));
const upstreams = () => metric(gateway, 'orrery_subscriptions', 'side="subgraph"');
const deposit = (id) => gateway.data(`mutation { deposit(id: ${id}) { id } }`);

async function subscribeAll(stack, selection) {
  await expect.poll(upstreams).toBe(0);
  const subscribers = users.map((user) =>
    stack.use(connectSocket(gateway.url, user)).subscribe(`subscription { deposited { ${selection} } }`),
  );
  await Promise.all(subscribers.map(({ ready }) => ready));
  await expect.poll(upstreams).toBe(1);
  return () =>
    subscribers.map(({ events }) => events.map(({ data }) => Object.values(data.deposited).join()));
}

test('subscribers with a token each share one stream, part for an event that looks at them, and come together again', async () => {
  using stack = new DisposableStack();
  await bank.sql('update accounts set balance = 5000 where id = 2');
  const received = await subscribeAll(stack, 'id watcher');
  const order = [1, 1, 2, ...Array(25).fill(3)];
  const expected = (count) =>
    users.map((user) => order.slice(0, count).map((id) => `${id},${id === 2 ? user.id : ''}`));

  for (const id of order.slice(0, 4)) await deposit(id);
  await expect.poll(received).toEqual(expected(4));
  expect(await upstreams()).toBe(users.length);
  for (const id of order.slice(4)) await deposit(id);
  await expect.poll(received).toEqual(expected(order.length));
  await expect.poll(upstreams).toBe(1);
});

test('a newcomer gets nothing from before, however far behind the others are', async () => {
  using stack = new DisposableStack();
  const received = await subscribeAll(stack, 'id owner');
  const { promise: released, resolve: release } = Promise.withResolvers<void>();
  branch.misbehave = (_, proceed) => released.then(proceed);
  const calls = branch.calls.length;
  for (const id of [4, 5]) await deposit(id);
  await expect.poll(() => branch.calls.length).toBeGreaterThan(calls);
  const late = stack
    .use(connectSocket(gateway.url, await bank.user()))
    .subscribe('subscription { deposited { id owner } }');
  await late.ready;
  release();
  await deposit(6);
  await expect.poll(() => received()[0]).toHaveLength(3);
  await expect.poll(() => late.events.map(({ data }) => data.deposited.id)).toEqual(['6']);
});

test("another subgraph, which may look at the token, is asked with each subscriber's own", async () => {
  using stack = new DisposableStack();
  const received = await subscribeAll(stack, 'owner');
  await deposit(1);
  await deposit(1);
  await expect.poll(received).toEqual(users.map(({ token }) => [token.slice(-8), token.slice(-8)]));
  expect(await upstreams()).toBe(1);
});
