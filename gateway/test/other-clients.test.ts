import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codesOf, connectSocket, supergraphOf, tempDir } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { gatewayOf } from './in-process.ts';
import { startLibrary } from './library.ts';

const library = await startLibrary();
afterAll(library.stop);
const supergraph = await supergraphOf(library.subgraphs);

async function post({ url }, body) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  return [response.status, await response.json()];
}
const latest = { query: '{ latestReview }' };
const fine = { data: { latestReview: 'Fine' } };

test('a batch is refused unless it is turned on', async () => {
  await using gateway = await gatewayOf(supergraph);
  expect((await post(gateway, [latest]))[0]).toBe(400);
});

test('each operation of a batch has its own result, limits and charge', async () => {
  await using gateway = await gatewayOf(supergraph, { ORRERY_MAX_BATCH_SIZE: '4', ORRERY_RATE_LIMIT: '7' });
  const [status, results] = await post(gateway, [
    latest,
    { query: '{ heavy again: heavy }' },
    7,
    { query: 'mutation { addReview }' },
  ]);
  expect([status, results.map((result) => result.data ?? codesOf(result))]).toEqual([
    200,
    [fine.data, ['OPERATION_TOO_COMPLEX'], ['BAD_REQUEST'], { addReview: true }],
  ]);
  library.reset();
  expect((await post(gateway, Array(5).fill(latest)))[1].errors[0].extensions.limit).toBe('batchSize');
  expect((await post(gateway, Array(3).fill(latest)))[0]).toBe(429);
  expect(library.reviews.calls).toEqual([]);
});

test("a documentId names a text of Relay's or GraphQL Codegen's manifest", async () => {
  const manifest = join(await tempDir(), 'persisted-documents.json');
  await writeFile(manifest, JSON.stringify({ 'sha256:abc': latest.query, d41d: latest.query }));
  await using gateway = await gatewayOf(supergraph, { ORRERY_TRUSTED_DOCUMENTS: manifest });
  for (const body of [{ documentId: 'sha256:abc' }, { documentId: 'abc' }, { doc_id: 'd41d', query: null }])
    expect(await post(gateway, body)).toEqual([200, fine]);
  const byGet = await fetch(`${gateway.url}?documentId=d41d`, {
    headers: { 'apollo-require-preflight': '1' },
  });
  using socket = connectSocket(gateway.url);
  const bySocket = await socket.client.iterate({ query: '', extensions: { documentId: 'd41d' } }).next();
  expect([await byGet.json(), bySocket.value]).toEqual([fine, fine]);
  expect(codesOf((await post(gateway, { documentId: 'constructor' }))[1])).toEqual([
    'PERSISTED_QUERY_NOT_IN_LIST',
  ]);
});
