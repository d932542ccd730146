import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codesOf, freePorts, graphqlClient, spawnCli, startProcess, tempDir } from '@orrery/testing';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startLibrary } from './library.ts';

const library = await startLibrary();
afterAll(library.stop);
const directory = await tempDir();
const config = join(directory, 'supergraph.yaml');
await writeFile(
  config,
  `subgraphs:\n  shelf: { schema: { subgraph_url: "${library.shelf.url}" } }\n  reviews: { schema: { subgraph_url: "${library.reviews.url}" } }\n`,
);
const env = { ORRERY_LAST_GOOD_SUPERGRAPH: '', XDG_CACHE_HOME: directory, ORRERY_SUPERGRAPH_POLL_MS: '100' };
const down = (response) => response.writeHead(503).end();

test('it is alive and not ready until it has a supergraph, and later starts from that one while a subgraph is down', async () => {
  library.reviews.misbehave = down;
  const port = await freePorts();
  const first = await spawnCli(['gateway', '--supergraph', config, '--port', String(port)], { env });
  onTestFinished(async () => void (await first.stop()));
  const statusOf = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).status;
  await first.waitUntil(() => first.output().includes('supergraph refused'));
  expect([await statusOf('/healthz'), await statusOf('/readyz')]).toEqual([200, 503]);
  const early = await graphqlClient(`http://127.0.0.1:${port}/graphql`).request('{ echo }');
  expect([early.status, codesOf(early)]).toEqual([503, ['SUBGRAPH_UNAVAILABLE']]);

  library.reset();
  await expect.poll(() => statusOf('/readyz')).toBe(200);
  await first.stop();

  library.reviews.misbehave = down;
  const second = await startProcess(['gateway', '--supergraph', config], { env });
  onTestFinished(async () => void (await second.stop()));
  const response = await graphqlClient(second.url).request('{ echo(text: "up") latestReview }');
  expect([response.data.echo, codesOf(response)]).toEqual(['up', ['SUBGRAPH_UNAVAILABLE at latestReview']]);
});
