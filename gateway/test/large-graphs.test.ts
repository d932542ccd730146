import { federation, startPlainSubgraph, supergraphOf } from '@orrery/testing';
import { graphql } from 'graphql';
import { describe, expect, test } from 'vitest';
import { gatewayOf, startFederation } from './in-process.ts';
import { workshop } from './oracle/workshop.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe.each([12, 70])(
  'an interface with %i implementations, whose fields four subgraphs share',
  (count) => {
    const { plainSchema, split } = workshop(count);
    const part = { interfaces: true, sharp: true, tool: ['rating', 'partner', 'maker'], roots: [] };

    test('is answered, at any depth', async () => {
      await using shared = await startFederation(
        split({
          hub: { ...part, isHub: true, maker: true, roots: ['tools', 'finds'] },
          east: { ...part, tool: [...part.tool, 'name'], recent: true },
          west: { ...part, tool: [...part.tool, 'name'] },
          north: part,
          pricing: { roots: ['best'] },
        }),
      );
      for (const source of [
        '{ tools { rating { votes { total } } } }',
        '{ tools { partner { partner { partner { rating { votes { total } } maker { name } } } } } }',
        // Only one subgraph has `recent`, and the hub has no `name`.
        '{ tools { name rating { votes { total recent } } } }',
        '{ tools { name partner { name partner { rating { votes { recent } } } } } }',
        '{ finds { ... on Sharp { rating { stars } } ... on Tool { name price } } }',
        '{ best { ... on Node { id } ... on Sharp { edge } rating { stars } } }',
      ]) {
        const { data, errors } = await shared.gateway.request(source);
        expect({ source, data, errors }).toEqual({
          source,
          ...(await graphql({ schema: plainSchema, source })),
        });
      }

      // A field that one subgraph answers for every type is still asked once.
      shared.takeCalls();
      await shared.gateway.data('{ tools { rating { votes { total } } } }');
      expect(shared.takeCalls().map(({ query }) => query)).toEqual([
        '{tools{__typename rating{votes{total}}}}',
      ]);
    });
  },
);

test('a long path of fields that many subgraphs share is answered', async () => {
  const count = 6;
  const resolvers = {
    Query: { first: () => ({ id: 0 }) },
    Step: { next: ({ id }) => ({ id: Number(id) + 1 }), aside: ({ id }) => ({ id }) },
    Aside: { step: ({ id }) => ({ id }) },
  };
  await using stack = new AsyncDisposableStack();
  const subgraphs = {};
  for (const index of times(count, Number)) {
    const sdl = `${federation('@key', '@shareable')} type Query { first: Step @shareable } type Aside @shareable { step: Step }
      type Step @key(fields: "id") { id: ID! next: Step @shareable aside: Aside @shareable own${index}: Int }`;
    const Step = { ...resolvers.Step, [`own${index}`]: ({ id }) => Number(id) };
    subgraphs[`s${index}`] = stack.use(await startPlainSubgraph(sdl, { ...resolvers, Step }));
  }
  await using gateway = await gatewayOf(await supergraphOf(subgraphs));
  const path = times(27, (level) => `own${level % count} next { aside { step {`).join(' ');
  let step = (await gateway.data(`{ first { ${path} own0 ${'} } }'.repeat(27)} } }`)).first;
  const seen = [];
  for (; step.next; step = step.next.aside.step) seen.push(step[`own${seen.length % count}`]);
  expect(seen).toEqual(times(27, Number));
});

test('a subgraph that the plan has no need of does not have an interface asked by type', async () => {
  const sdlOf = (
    declared,
    implemented,
  ) => `${federation('@key', '@shareable')} interface Page { id: ID! ${declared} }
    ${times(70, (n) => `type T${n} implements Page @key(fields: "id") @shareable { id: ID! ${implemented} }`).join(' ')}`;
  const page = (id) => ({ __typename: `T${id}`, id, name: `Page ${id}`, parent: () => page(id + 1) });
  await using site = await startFederation({
    pages: [
      `${sdlOf('name: String parent: Page', 'name: String parent: Page')} type Query { page: Page }`,
      { Query: { page: () => page(0) } },
    ],
    menus: [sdlOf('', 'parent: Page'), {}],
  });
  expect(await site.gateway.data('{ page { parent { parent { parent { name } } } } }')).toEqual({
    page: { parent: { parent: { parent: { name: 'Page 3' } } } },
  });
  expect(site.takeCalls().map(({ query }) => query.includes('...'))).toEqual([false]);
});
