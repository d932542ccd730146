import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { federation, graphqlClient, startGraph, startPlainSubgraph, tempDir } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../..');

test('a plain @apollo/subgraph and a Federation 1 subgraph join through configuration alone', async () => {
  await using missions = await startPlainSubgraph(
    `${federation('@key')}
    type Query { missions: [Mission!] }
    type Mission { name: String! target: Planet isSignedIn: Boolean }
    type Planet @key(fields: "id", resolvable: false) { id: ID! }`,
    {
      Query: { missions: () => [{ name: 'Juno', target: { id: '5' } }] },
      Mission: { isSignedIn: (_, __, { headers }) => 'authorization' in headers },
    },
  );
  await using slogans = await startPlainSubgraph(
    `type Planet @extends @key(fields: "id") {
      id: ID! @external
      name: String! @external
      slogan: String @requires(fields: "name")
    }`,
    { Planet: { slogan: ({ name }) => `Visit ${name}` } },
  );

  const directory = await tempDir();
  const ours = (await readFile(join(root, 'infra/supergraph.yaml'), 'utf8')).replaceAll(
    '../services',
    join(root, 'services'),
  );
  await writeFile(join(directory, 'slogans.graphql'), slogans.sdl);
  await writeFile(
    join(directory, 'supergraph.yaml'),
    `${ours}  missions: { schema: { subgraph_url: "${missions.url}" } }\n  slogans: { routing_url: "${slogans.url}", schema: { file: slogans.graphql } }\n`,
  );
  const graph = await startGraph({ args: ['--config', join(directory, 'supergraph.yaml')] });
  onTestFinished(() => graph.stop());

  const client = graphqlClient(graph.url);
  expect(
    await client.data('{ missions { name isSignedIn target { slogan satelliteCount } } }', {
      token: await client.signIn('jane_doe'),
    }),
  ).toEqual({
    missions: [{ name: 'Juno', isSignedIn: true, target: { slogan: 'Visit Jupiter', satelliteCount: 4 } }],
  });
});
