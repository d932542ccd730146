import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startGatewayOver, startSubgraph, tempDir } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { bank as service } from './bank/service.ts';
import { bankSdl, startBalancer } from './world.ts';

const subgraph = await startSubgraph(service);
afterAll(subgraph.stop);

const saidOff = (lines) =>
  lines.filter(({ msg }) => msg.startsWith('the cache is off')).map((line) => JSON.stringify(line));
const linesOf = ({ output }) =>
  output()
    .match(/^\{.*\}$/gm)
    ?.map((line) => JSON.parse(line)) ?? [];

test.each([
  [{ cache: undefined }, {}, 'does not say'],
  [{}, { ORRERY_CACHE: 'off' }, 'ORRERY_CACHE is off'],
  [{}, { ORRERY_EXECUTOR: 'reference' }, 'ORRERY_EXECUTOR is reference'],
])('a service with %j and %j says once why it is not cached', async (definition, env, reason) => {
  await using off = await startSubgraph({ ...service, ...definition }, { env });
  await off.data('{ opened }');
  expect([saidOff(off.log), saidOff(subgraph.log)]).toEqual([[expect.stringContaining(reason)], []]);
});

test.each([
  ['{}', { ORRERY_CACHE: 'off' }, 'ORRERY_CACHE is off'],
  [
    "{ subgraphs: { bank: { returnHeaders: ['x-a'] } } }",
    {},
    '"subgraph":"bank","reason":"it has the option returnHeaders"',
  ],
  [
    "{ subgraphs: { '*': { extensions: true } } }",
    {},
    '"subgraph":"bank","reason":"it has the option extensions"',
  ],
])('a gateway with %s and %j says so once, at its start', async (config, env, reason) => {
  const file = join(await tempDir(), 'gateway.config.ts');
  writeFileSync(file, `export default ${config};`);
  await using gateway = await startGatewayOver(
    { bank: { url: subgraph.url, sdl: bankSdl } },
    { ORRERY_GATEWAY_CONFIG: file, ...env },
  );
  await expect.poll(() => saidOff(linesOf(gateway))).toHaveLength(1);
  for (let time = 0; time < 3; time++) await gateway.data('{ opened }');
  await gateway.stop();
  expect(saidOff(linesOf(gateway))).toEqual([expect.stringContaining(reason)]);
});

test('a proxy that does not pass confirmations is named', async () => {
  await using bank = await startBalancer(() => [subgraph.url]);
  bank.meddle = (path) => path.endsWith('/changes') && Promise.reject(new Error('Not found'));
  await using gateway = await startGatewayOver({ bank });
  await expect
    .poll(async () => (await gateway.data('{ opened }'), saidOff(linesOf(gateway))))
    .toEqual([expect.stringContaining('does not answer at /graphql/changes')]);
});
