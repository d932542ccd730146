import { writeFileAtomically } from '@orrery/runtime';
import { supergraphOf } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { gatewayOf } from './in-process.ts';
import { shelfSdl, startLibrary } from './library.ts';

const library = await startLibrary();
afterAll(library.stop);

test('a reload plans what is in use before it switches, and skips what no longer fits', async () => {
  await using gateway = await gatewayOf(await supergraphOf(library.subgraphs));
  const inUse = () =>
    gateway.data('query ($all: Boolean!) { books { title stars @include(if: $all) } }', {
      variables: { all: true },
    });
  await Promise.all([inUse(), gateway.data('{ heavy }')]);

  const shelf = { ...library.shelf, sdl: shelfSdl.replace(/heavy: .*/, '') };
  await writeFileAtomically(gateway.file, await supergraphOf({ ...library.subgraphs, shelf }));
  await expect.poll(async () => (await gateway.request('{ heavy }')).errors).toBeDefined();

  const ahead = await gateway.plansMade();
  expect((await inUse()).books[0]).toEqual({ title: 'Dune', stars: 3 });
  expect(await gateway.plansMade()).toBe(ahead);
  await gateway.data('{ latestReview }');
  expect(await gateway.plansMade()).toBe(ahead + 1);
});

test.each([
  ['holds an application of 400 operations by default', {}, 400],
  ['plans them again if it is set too small for them', { ORRERY_PLAN_CACHE_BYTES: '1000000' }, 800],
])('the plan cache %s', async (_, env, plans) => {
  await using gateway = await gatewayOf(await supergraphOf(library.subgraphs), env);
  const fields = Array.from({ length: 60 }, (_, index) => `a${index}: title`).join(' ');
  for (let index = 0; index < 800; index++)
    await gateway.data(`query Q${index % 400} { books(first: 0) { ${fields} } }`);
  expect(await gateway.plansMade()).toBe(plans);
});
