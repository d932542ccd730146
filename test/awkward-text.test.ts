import { startSubgraph, transports } from '@orrery/testing';
import fc from 'fast-check';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import { awkwardText, textArguments, units } from './text-arguments.ts';

const recipes = fc.record({
  units: fc.array(fc.constantFrom(...units), { minLength: 1, maxLength: 3 }),
  length: fc.constantFrom(1000, 9000, 30_000),
});
const marks = (length) => [{ units: ['\u0301', '\u0316'], length }];

/** This process's own CPU, which a busy machine hardly changes. The least of three, since compiling and collecting add to one. */
async function cpuOf(action, enough) {
  let least = Infinity;
  for (let turn = 0; turn < 3 && least > enough; turn++) {
    const before = process.threadCpuUsage();
    await action();
    const { user, system } = process.threadCpuUsage(before);
    least = Math.min(least, (user + system) / 1000);
  }
  return least;
}

test.each(['auth', 'planets', 'satellites', 'articles', 'comments'])(
  'ten times the text, in any string argument of %s, is about ten times the work and no fault',
  async (name) => {
    const { service } = await import(`../services/${name}/src/service.ts`);
    await using subgraph = await startSubgraph(service, {
      env: { ORRERY_RATE_LIMIT: 'off', ORRERY_LOG_LEVEL: 'error' },
    });
    const token = name === 'auth' ? await subgraph.signIn('john_doe') : (await subgraph.user('ADMIN')).token;
    const places = textArguments(buildClientSchema(await subgraph.data(getIntrospectionQuery())));
    expect(places.length).toBeGreaterThan(5);

    async function send({ query, variablesWith }, text) {
      const options = { token, variables: variablesWith(text) };
      if (!query.startsWith('subscription')) return void (await subgraph.request(query, options));
      using subscriber = transports.WebSocket(subgraph.url, query, { ...options, lastEventId: 'unknown' });
      await expect.poll(() => subscriber.ending, { interval: 10 }).toBeDefined();
    }

    for (const place of places) {
      await fc.assert(
        fc.asyncProperty(recipes, async ({ units: chosen, length }) => {
          const [small, large] = [length, 10 * length].map((size) => awkwardText(chosen, size));
          // Quadratic work grows a hundredfold. The constant is for the noise in a request that takes a millisecond.
          const allowed = 25 * (await cpuOf(() => send(place, small), 20)) + 50;
          expect(await cpuOf(() => send(place, large), allowed), place.name).toBeLessThan(allowed);
        }),
        { seed: place.name.length, numRuns: 4, examples: [marks(9000), marks(30_000)], endOnFailure: true },
      );
    }
    expect(subgraph.log).toEqual([]);
  },
);
