import { QueryPlanner } from '@apollo/query-planner';
import { writeFileAtomically } from '@orrery/runtime';
import { supergraphOf } from '@orrery/testing';
import { afterAll, expect, test, vi } from 'vitest';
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

  using planning = vi.spyOn(QueryPlanner.prototype, 'buildQueryPlan');
  expect((await inUse()).books[0]).toEqual({ title: 'Dune', stars: 3 });
  expect(planning).not.toHaveBeenCalled();
  await gateway.data('{ latestReview }');
  expect(planning).toHaveBeenCalledOnce();
});
