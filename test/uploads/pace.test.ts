import { once } from 'node:events';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { codesOf } from '@orrery/testing';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { begin, closing, fileHead, filePart, opening, send, startWorld } from './world.ts';

const world = await startWorld(
  { ORRERY_MAX_UPLOAD_BYTES: 'off', ORRERY_UPLOAD_TIMEOUT_MS: '2000' },
  { ORRERY_SUBGRAPH_TIMEOUT_MS: '1500' },
);
const { gateway, kit, documents } = world;
afterAll(() => world.disposeAsync());
beforeEach(world.reset);

const photo = opening('addPhoto(file: $file) { size }') + fileHead('file');
const document = opening('addDocument(file: $file) { size }');

/** Writes a piece every 100 ms, until the answer comes or the pieces run out. */
async function drip(url, piece, count) {
  using upload = begin(url, photo);
  for (let sent = 0; sent < count && !upload.res; sent++) {
    upload.write(piece);
    await sleep(100);
  }
  return await upload.end(`\r\n${closing}`).answer;
}

test('a slow upload outlasts the timeouts', async () => {
  expect((await drip(gateway.url, 'x'.repeat(5000), 35)).data).toEqual({ addPhoto: { size: 175_000 } });
});

test('an upload that stalls, or only trickles, is ended', async () => {
  const answers = await Promise.all(
    [gateway, kit].flatMap(({ url }) => [begin(url, photo).answer, drip(url, 'x', Infinity)]),
  );
  expect(answers.map(({ errors }) => errors[0].message)).toEqual(Array(4).fill('The upload has stalled.'));
  expect(await world.rows()).toEqual([]);
});

test('a subgraph that does not read holds the client back, and is given up on', async () => {
  documents.misbehave = () => {};
  using upload = begin(gateway.url, document + fileHead('file'));
  let megabytes = 0;
  const endless = new Readable({
    read() {
      megabytes++;
      this.push(Buffer.alloc(1024 * 1024));
    },
  });
  endless.pipe(upload);
  const answer = await upload.answer;
  endless.destroy();
  expect(codesOf(answer)).toEqual(['SUBGRAPH_UNAVAILABLE at addDocument']);
  // The kernel's buffers for two connections hold this much.
  expect(megabytes).toBeLessThan(64);
});

test('once the upload is sent, the subgraph has its usual timeout', async () => {
  documents.misbehave = (request) => once(request.resume(), 'end');
  const { errors } = await send(gateway.url, document + filePart('file') + closing);
  expect(errors).toMatchObject([{ extensions: { code: 'SUBGRAPH_UNAVAILABLE', outcome: 'UNKNOWN' } }]);
});
