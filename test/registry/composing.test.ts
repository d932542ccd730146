import { expect, test, vi } from 'vitest';
import { registryOn, reviews, shelf } from './world.ts';

test('the registry answers while it composes, refuses a graph that takes too long, and takes the next', async () => {
  await using registry = await registryOn();
  await registry.publish('shelf', shelf);
  const served = await registry.supergraph();

  vi.stubEnv('ORRERY_MAX_COMPOSITION_MS', '2000');
  const huge = reviews + Array.from({ length: 60_000 }, (_, n) => `type T${n} { next: T0 }`).join('\n');
  const publishing = { isDone: false };
  const outcome = registry.publish('reviews', huge).finally(() => (publishing.isDone = true));
  let answers = 0;
  for (; !publishing.isDone; answers++) expect(await registry.supergraph()).toBe(served);
  expect(answers).toBeGreaterThan(20);
  expect(await outcome).toMatchObject({
    status: 'REFUSED',
    report: { compositionErrors: [{ message: expect.stringContaining('ORRERY_MAX_COMPOSITION_MS') }] },
  });

  vi.unstubAllEnvs();
  expect(await registry.publish('reviews', reviews)).toMatchObject({ status: 'PUBLISHED', version: 2 });
});
