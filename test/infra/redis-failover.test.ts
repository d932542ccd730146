import { execFileSync } from 'node:child_process';
import { federation, freePorts, startGatewayOver, startPlainSubgraph } from '@orrery/testing';
import { expect, test } from 'vitest';
import { startMovableAddress } from './movable-address.ts';
import { ownFolder, startServer } from './programs.ts';

async function startRedis() {
  const port = await freePorts();
  const server = await startServer(await ownFolder(), port, [
    'redis-server',
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
  ]);
  const command = (...words) =>
    execFileSync('redis-cli', ['-p', String(port), ...words], { encoding: 'utf8' }).trim();
  return { ...server, command };
}

test('the gateway follows Redis to its new primary, and replaces a connection that has died with no word', async () => {
  await using first = await startRedis();
  await using second = await startRedis();
  await using address = await startMovableAddress(first);
  await using subgraph = await startPlainSubgraph(`${federation('@key')} type Query { a: Int }`, {});
  await using gateway = await startGatewayOver(
    { subgraph },
    { ORRERY_RATE_LIMIT: '100000', ORRERY_REDIS_URL: `redis://127.0.0.1:${address.port}` },
  );
  async function expectCountsIn(redis) {
    redis.command('flushall');
    await expect.poll(async () => (await gateway.data('{ a }'), redis.command('dbsize'))).toBe('1');
  }

  await expectCountsIn(first);
  first.command('replicaof', '127.0.0.1', String(await freePorts()));
  address.pointAt(second);
  await expectCountsIn(second);
  address.silence();
  await expectCountsIn(second);
});
