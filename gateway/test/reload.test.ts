import { mkdir, rename, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { writeFileAtomically } from '@orrery/runtime';
import {
  captureLog,
  graphqlClient,
  startHttpServer,
  startLoad,
  supergraphOf,
  tempDir,
} from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { startGateway } from '../src/start-gateway.ts';
import { shelfSdl, startLibrary } from './library.ts';

const library = await startLibrary();
afterAll(library.stop);
const template = await supergraphOf({
  ...library.subgraphs,
  shelf: { ...library.shelf, sdl: `${shelfSdl} extend type Query { "EDITION" marker: Int }` },
});
const edition = (name) => template.replace('EDITION', name);

async function follow(source) {
  const log = captureLog();
  const env = {
    ORRERY_PORT: '0',
    ORRERY_SUPERGRAPH: source,
    ORRERY_SUPERGRAPH_POLL_MS: '10',
    ORRERY_LAST_GOOD_SUPERGRAPH: 'off',
    ORRERY_RATE_LIMIT: 'off',
  };
  const gateway = await startGateway(env, {
    logDestination: {
      write: (line) => line.includes('supergraph') && log.write(line),
    },
  });
  const client = graphqlClient(gateway.url);
  const served = async () =>
    (await client.request('{ __type(name: "Query") { fields { description } } }')).data?.__type.fields.find(
      ({ description }) => description,
    )?.description;
  return Object.assign(gateway, client, {
    serves: (name) => expect.poll(served, { interval: 10 }).toBe(name),
    refusals: () => log.lines.filter(({ msg }) => msg === 'supergraph refused').map(({ reason }) => reason),
  });
}

test('it follows a file through a rewrite, a rename and a swapped symlink, refuses a bad one, and fails no request', async () => {
  const directory = await tempDir();
  const at = (...path) => join(directory, ...path);
  // As Kubernetes lays out a ConfigMap.
  async function mount(name) {
    await mkdir(at(name));
    await writeFile(at(name, 'supergraph.graphql'), edition(name));
    await symlink(name, at('..data_tmp'));
    await rename(at('..data_tmp'), at('..data'));
  }
  const file = at('supergraph.graphql');
  await mount('first');
  await symlink('..data/supergraph.graphql', file);
  await using gateway = await follow(file);
  await gateway.serves('first');
  const load = startLoad(
    () => gateway.request('{ books { title stars } }'),
    () => gateway.request('mutation { addReview }'),
  );

  await mount('swapped');
  await gateway.serves('swapped');
  await writeFile(file, Buffer.from(`\ufeff${edition('rewritten')}`, 'utf16le'));
  await gateway.serves('rewritten');
  for (const [index, bad] of [
    template.slice(0, template.length / 2),
    '',
    'type Query { notFederated: Int }',
  ].entries()) {
    await writeFileAtomically(file, bad);
    await expect.poll(gateway.refusals).toHaveLength(index + 1);
    await gateway.serves('rewritten');
  }
  await writeFileAtomically(file, edition('renamed'));
  await gateway.serves('renamed');
  await load.progress(5);
  expect(await load.stop()).toEqual([]);
});

test('a request that comes while the first supergraph loads is answered', async () => {
  const sent = Promise.withResolvers();
  await using registry = await startHttpServer((_, response) => response.end(template, sent.resolve));
  await using gateway = await follow(`${registry.origin}/supergraph`);
  await sent.promise;
  // Long enough to read it, and far too short to start the planner.
  await sleep(100);
  expect(await gateway.request('{ __typename }')).toMatchObject({ data: { __typename: 'Query' } });
});

test('it follows a URL, and serves on while that fails', async () => {
  let current: string | undefined = edition('one');
  await using registry = await startHttpServer((_, response) =>
    response.writeHead(current ? 200 : 503).end(current),
  );
  await using gateway = await follow(`${registry.origin}/supergraph`);
  await gateway.serves('one');
  current = undefined;
  await expect.poll(gateway.refusals).toEqual(['It cannot be fetched: status 503.']);
  await gateway.serves('one');
  current = edition('two');
  await gateway.serves('two');
});

test('memory is level over 200 reloads', { timeout: 180_000 }, async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const file = join(await tempDir(), 'supergraph.graphql');
  await using gateway = await follow(file);
  async function heapMbAfter(from, to) {
    for (let n = from; n < to; n++) {
      await writeFileAtomically(file, edition(`number ${n}`));
      await gateway.serves(`number ${n}`);
      await gateway.data('{ books { stars } }');
    }
    collect();
    return process.memoryUsage().heapUsed / 2 ** 20;
  }
  const warm = await heapMbAfter(0, 30);
  // One graph that stayed behind would be about 1 MB.
  expect((await heapMbAfter(30, 230)) - warm).toBeLessThan(15);
});
