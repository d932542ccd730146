import { freePorts, graphqlClient, spawnCli } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { createShop } from './shop.ts';

test('the gateway is ready only once its slowest service is', async () => {
  const shop = await createShop();
  shop.write('services/films/migrations/0002-slow.sql', 'select pg_sleep(4)');
  const port = await freePorts();
  const up = await spawnCli(['up', '--port', String(port)], shop);
  onTestFinished(() => up.stop());

  const origin = `http://127.0.0.1:${port}`;
  await up.waitUntil(async () => (await fetch(`${origin}/readyz`).catch(() => undefined))?.ok === true);
  expect(await graphqlClient(`${origin}/graphql`).data('{ books films }')).toEqual({ books: [], films: [] });
});
