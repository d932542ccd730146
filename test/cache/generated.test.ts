import { isDeepStrictEqual } from 'node:util';
import { crc32 } from 'node:zlib';
import { startGatewayOver, startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { forumSdl, startIndex } from './forum/service.ts';
import { generateService, generateWrite, randomOf } from './generate-service.ts';
import { metric, startBalancer } from './world.ts';

let serving;
const [forum, index] = [await startBalancer(() => [serving.url]), await startIndex()];
const subgraphs = { forum: { url: forum.url, sdl: forumSdl }, index };
const [cached, uncached] = await Promise.all([
  startGatewayOver(subgraphs, { ORRERY_CACHE_VERIFY: '0' }),
  startGatewayOver(subgraphs, { ORRERY_CACHE: 'off' }),
]);
afterAll(async () => {
  for (const each of [cached, uncached, forum, index]) await each[Symbol.asyncDispose]();
});

const hits = () => metric(cached, 'orrery_cache_calls_total', 'subgraph="forum"', 'outcome="hit"');

/** The queries whose answer with the cache was at some time neither of those without it, just before and just after. */
async function staleQueries(seed, onService?) {
  const random = randomOf(seed * 7919);
  const generated = generateService(random);
  await using subgraph = (serving = await startSubgraph(generated.service));
  onService?.(generated);
  const stale = new Set();
  for (let turn = 0; turn < 12; turn++) {
    await subgraph.sql(generateWrite(random));
    for (const query of generated.queries) {
      const answers = [await uncached.data(query), await cached.data(query)];
      // The clock may have passed a row in between.
      if (
        !isDeepStrictEqual(answers[0], answers[1]) &&
        isDeepStrictEqual(answers[0], await uncached.data(query))
      )
        stale.add(query);
    }
  }
  return [...stale];
}

const seeds = Array.from({ length: Number(process.env.ORRERY_TEST_SEEDS ?? 3) }, (_, number) => number + 1);

test.each(seeds)('generated service %i answers the same with the cache as without', async (seed) => {
  const before = await hits();
  expect(await staleQueries(seed)).toEqual([]);
  expect(await hits()).toBeGreaterThan(before + 10);
});

test('it does not once its declaration is believed', async () => {
  const stale = await staleQueries(1, ({ declaredFor }) => {
    forum.meddle = (_, { extensions }) => {
      const name = /name: ?"(\w+)"/.exec(forum.calls.at(-1).query)?.[1];
      if (!name || !extensions?.cache.tags) return;
      const tags = declaredFor(name).flatMap((table) => [table, `${table} +`]);
      Object.assign(extensions.cache, { tags: tags.map((tag) => crc32(tag) | 0), each: undefined });
    };
  });
  expect(stale).not.toEqual([]);
});
