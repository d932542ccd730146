import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import { defineService } from '@orrery/subgraph';
import {
  codesOf,
  faultyFields,
  federation,
  startGatewayOver,
  startSubgraph,
  tempDir,
  writeFiles,
} from '@orrery/testing';
import UploadHttpLink from 'apollo-upload-client/UploadHttpLink.mjs';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import {
  begin,
  closing,
  field,
  fileHead,
  filePart,
  opening,
  seesDescriptors,
  send,
  shaOf,
  spooledFiles,
  startWorld,
} from './world.ts';

const maxBytes = 1024 * 1024;
const world = await startWorld({ ORRERY_MAX_UPLOAD_BYTES: String(maxBytes), ORRERY_MAX_UPLOADS: '3' });
const { gateway, kit, documents } = world;
afterAll(() => world.disposeAsync());
beforeEach(world.reset);

const addPhoto = 'addPhoto(file: $file) { size }';
const addDocument = 'addDocument(file: $file) { size }';
const text = (name) => new File([name], name, { type: 'text/plain' });
const refusal = (status, message) => ({ status, errors: [{ message: expect.stringContaining(message) }] });
const pastLimit = (limit, maximum) => ({
  status: 413,
  errors: [{ extensions: { code: 'OPERATION_TOO_COMPLEX', limit, maximum } }],
});

describe('apollo-upload-client', () => {
  const link = new UploadHttpLink({ uri: gateway.url, headers: { 'Apollo-Require-Preflight': 'true' } });
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const mutate = async (mutation, variables) =>
    (await client.mutate({ mutation: gql(mutation), variables })).data;

  test.each(['addPhoto', 'addDocument'])('sends a file of the largest size to %s', async (name) => {
    const bytes = randomBytes(maxBytes);
    const file = new File([bytes], 'été 火星; 1.png', { type: 'image/png' });
    expect(
      await mutate(
        `mutation ($file: Upload!) { added: ${name}(file: $file) { filename mimetype size sha } }`,
        { file },
      ),
    ).toMatchObject({
      added: { filename: file.name, mimetype: 'image/png', size: maxBytes, sha: shaOf(bytes) },
    });
  });

  test('sends lists, nested files, an empty file, and one file for two places', async () => {
    const [cover, empty] = [text('cover'), new Blob([])];
    const { addAlbum } = await mutate(
      'mutation ($_album: AlbumInput!) { addAlbum(album: $_album) { filename size resembles } }',
      { _album: { cover, pages: [empty, cover, text('end')] } },
    );
    expect(addAlbum.map(({ filename, size, resembles }) => [filename, size, resembles])).toEqual([
      ['cover', 5, true],
      ['blob', 0, true],
      ['cover', 5, true],
      ['end', 3, true],
    ]);
  });

  test('sends files to several subgraphs in one mutation, past one that is skipped', async () => {
    const data = await mutate(
      `mutation ($a: Upload!, $b: Upload!, $c: Upload!, $skips: Boolean!) {
        a: addDocument(file: $a) @skip(if: $skips) { sha } b: addPhoto(file: $b) { sha } c: addDocument(file: $c) { sha }
      }`,
      { a: new Blob([randomBytes(maxBytes)]), b: text('b'), c: text('c'), skips: true },
    );
    expect(data).toMatchObject({ b: { sha: shaOf('b') }, c: { sha: shaOf('c') } });
    expect(documents.requests).toMatchObject([{ 'apollo-require-preflight': 'true' }]);
  });
});

describe.each([
  ['the gateway', gateway],
  ['a kit service', kit],
])('%s', (_, { url, data, error }) => {
  const whole = opening(addPhoto) + filePart('file') + closing;

  test('takes a File from the test client', async () => {
    const variables = { file: text('hello') };
    expect(await data(`mutation ($file: Upload!) { ${addPhoto} }`, { variables })).toEqual({
      addPhoto: { size: 5 },
    });
  });

  test('takes a body that comes a byte at a time', async () => {
    const content = '\r\n--edg\r\n-\r';
    using upload = begin(url, '');
    for (const character of opening('addPhoto(file: $file) { sha }') + filePart('file', content) + closing) {
      await new Promise((resolve) => upload.write(character, resolve));
      await nextTurn();
    }
    expect((await upload.end().answer).data).toEqual({ addPhoto: { sha: shaOf(content) } });
  });

  test('drops the folders of a file name, and keeps its quotes', async () => {
    const part = filePart('file').replace('file.txt', String.raw`../../a \"b\".txt`);
    expect((await send(url, opening('addPhoto(file: $file) { filename }') + part + closing)).data).toEqual({
      addPhoto: { filename: 'a "b".txt' },
    });
  });

  test('needs a preflight header that is not empty', async () => {
    const without = { 'apollo-require-preflight': '' };
    expect(await send(url, whole, without)).toMatchObject(refusal(400, 'Apollo-Require-Preflight'));
    expect(await send(url, whole, { ...without, 'accept-language': 'fr' })).toMatchObject(
      refusal(400, 'a été bloqué'),
    );
    expect(await world.rows()).toEqual([]);
    expect((await send(url, whole, { ...without, 'x-apollo-operation-name': 'Add' })).status).toBe(200);
  });

  test.each(['a.png', { filename: 'a.png' }])('refuses %j for an Upload', async (file) => {
    expect(await error(`mutation ($file: Upload!) { ${addPhoto} }`, { variables: { file } })).toMatchObject({
      message: expect.stringContaining('An Upload must be a file'),
      extensions: { code: 'BAD_USER_INPUT' },
    });
  });

  test('refuses too many files, and a Content-Length that is too large, before any file', async () => {
    using many = begin(url, opening(addPhoto, ['file', 'b', 'c', 'd']) + fileHead('file'));
    expect(await many.answer).toMatchObject(pastLimit('uploads', 3));
    using large = begin(url, opening(addPhoto) + fileHead('file'), { 'content-length': 2 * maxBytes });
    expect(await large.answer).toMatchObject(pastLimit('uploadBytes', maxBytes));
    using huge = begin(url, '', { 'content-length': 100 * maxBytes });
    expect(await huge.answer).toMatchObject(pastLimit('uploadBytes', maxBytes));
  });

  test('refuses a file at the byte that is one too many, while the client is still sending', async () => {
    using upload = begin(url, opening(addPhoto) + fileHead('file') + 'x'.repeat(maxBytes + 1));
    expect(await upload.answer).toMatchObject(pastLimit('uploadBytes', maxBytes));
    expect(await world.rows()).toEqual([]);
  });

  test('reads on after a refusal, for a client that listens only once it has sent everything', async () => {
    using upload = begin(url, opening(addPhoto) + fileHead('file'));
    await new Promise((resolve) => upload.end(Buffer.alloc(32 * maxBytes), resolve));
    expect(await upload.answer).toMatchObject(pastLimit('uploadBytes', maxBytes));
  });

  test('limits what is in no file', async () => {
    using operations = begin(url, field('operations', ' '.repeat(9 * maxBytes)));
    expect(await operations.answer).toMatchObject({
      status: 413,
      errors: [{ extensions: { limit: 'bodyBytes' } }],
    });
    using nameless = begin(url, `${opening(addPhoto)}--edge\r\nA: b\r\n\r\n${'x'.repeat(2 * maxBytes)}`);
    expect(await nameless.answer).toMatchObject({
      status: 413,
      errors: [{ extensions: { limit: 'bodyBytes' } }],
    });
  });

  const operations = field('operations', {
    query: `mutation ($file: Upload!) { ${addPhoto} }`,
    variables: { file: null, list: [] },
  });
  const mapped = (map) => operations + field('map', map) + filePart('0') + closing;

  test.each([
    ['no body', '', 'closing boundary'],
    ['no closing boundary', opening(addPhoto) + filePart('file'), 'closing boundary'],
    ['bare line feeds', whole.replaceAll('\r', ''), 'CRLF'],
    ['a file first', filePart('file') + whole, '"operations" is missing'],
    ['no map', operations + closing, '"map" is missing'],
    [
      'operations that are not JSON',
      field('operations', '{') + closing,
      'The field "operations" is not valid JSON',
    ],
    ['a batch', field('operations', [{}]) + closing, 'A batch cannot have files'],
    ['a map that is a list', mapped([]), '"map" must give'],
    ['a path that is no list', mapped({ 0: 'variables.file' }), '"map" must give'],
    ['a missing file', opening(addPhoto) + closing, 'no such file'],
    ['text for a file', opening(addPhoto) + field('file', 'a.png') + closing, 'no such file'],
    ['a file that is not in the map', opening(addPhoto) + filePart('other') + closing, 'not in "map"'],
    ['a file twice', opening(addPhoto) + filePart('file') + filePart('file') + closing, 'comes twice'],
    ['two files for one place', mapped({ 0: ['variables.file'], 1: ['variables.file'] }), 'free place'],
    ...[
      'query',
      'variables',
      'variables.__proto__.a',
      'variables.__proto__',
      'variables.constructor.prototype.a',
      'variables.list.length',
      'variables.list.99999999',
    ].map((path) => [`the path ${path}`, mapped({ 0: [path] }), 'free place']),
  ])('refuses %s, and runs nothing', async (_case, body, message) => {
    expect(await send(url, body)).toMatchObject(refusal(400, message));
    expect(await world.rows()).toEqual([]);
  });

  test('refuses a Content-Type that has no boundary', async () => {
    expect(await send(url, whole, { 'content-type': 'multipart/form-data' })).toMatchObject(
      refusal(400, 'no boundary'),
    );
  });

  test.runIf(seesDescriptors)('leaves no file, descriptor or row after a hang-up', async () => {
    const both = `a: addPhoto(file: $a) { size } b: addPhoto(file: $b) { size }`;
    using upload = begin(url, `${opening(both, ['a', 'b']) + filePart('a') + fileHead('b')}the start`);
    const unlinked = expect.stringMatching(/\(deleted\)$/);
    await expect.poll(spooledFiles).toEqual([unlinked, unlinked]);
    upload.destroy();
    await expect.poll(spooledFiles).toEqual([]);
    expect(await world.rows()).toEqual([]);
  });

  test.runIf(seesDescriptors)('closes a file whose stream a resolver has abandoned', async () => {
    await data('mutation ($file: Upload!) { abandon(file: $file) }', { variables: { file: text('a') } });
    await expect.poll(spooledFiles).toEqual([]);
  });
});

describe('against the query plan', () => {
  const [a, b] = [text('a'), text('b')];
  const both = 'addPhoto(file: $a) { size } addDocument(file: $b) { size }';

  test.each([
    ['a query', 'query ($a: Upload) { count(file: $a) }', { a }, 'Only a mutation'],
    [
      'a field of another subgraph',
      'mutation ($a: Upload!, $b: Upload) { addPhoto(file: $a) { resembles(file: $b) } }',
      { a, b },
      'Only a mutation',
    ],
    ['two calls', `mutation ($a: Upload!, $b: Upload!) { ${both} }`, { a, b: a }, 'only one call'],
    ['calls in another order', `mutation ($a: Upload!, $b: Upload!) { ${both} }`, { b, a }, 'in the order'],
    ['no variable', 'mutation { note(text: "a") }', { a }, 'a variable of the operation'],
  ])('files for %s are refused before anything runs', async (_, query, variables, message) => {
    expect(await gateway.request(query, { variables })).toMatchObject(refusal(400, message));
    expect([await world.rows(), documents.requests]).toEqual([[], []]);
  });

  test('a file must be mapped to an Upload', async () => {
    const error = await gateway.error('mutation ($a: String!) { note(text: $a) }', { variables: { a } });
    expect(faultyFields(error)).toEqual(['a']);
  });

  test('files that come in another order than the map says are refused', async () => {
    const body = opening(both, ['a', 'b']) + filePart('b') + filePart('a') + closing;
    expect(await send(gateway.url, body)).toMatchObject(refusal(400, 'in the order'));
    expect([await world.rows(), documents.requests]).toEqual([[], []]);
  });

  test('a failed upload keeps the results before it, and stops the calls after it', async () => {
    const selection = `before: note(text: "before") ${addDocument} after: note(text: "after")`;
    const answer = await send(
      gateway.url,
      opening(selection) + filePart('file', 'x'.repeat(maxBytes + 1)) + closing,
    );
    expect(answer).toMatchObject({ status: 200, data: { before: true, addDocument: null, after: null } });
    expect(codesOf(answer)).toEqual([
      'OPERATION_TOO_COMPLEX at addDocument',
      'OPERATION_TOO_COMPLEX at after',
    ]);
    expect(await world.rows()).toEqual(['before']);
  });
});

describe('to a graphql-upload subgraph', () => {
  const started = `${opening(addDocument) + fileHead('file')}12345`;

  test('bytes arrive before the client has finished', async () => {
    using upload = begin(gateway.url, started);
    await expect.poll(() => documents.reads).toEqual([{ size: 5, outcome: 'reading' }]);
    expect((await upload.end(`678\r\n${closing}`).answer).data).toEqual({ addDocument: { size: 8 } });
  });

  test.each([
    ['a hang-up', (upload) => upload.destroy()],
    ['a body that ends early', (upload) => upload.end()],
    ['a file that is too large', (upload) => upload.end(`${'x'.repeat(maxBytes)}\r\n${closing}`)],
  ])('%s fails the stream, and is no outage however often', async (_, spoil) => {
    for (let index = 0; index < 6; index++) {
      using upload = begin(gateway.url, started);
      await expect.poll(() => documents.reads[index]?.size, { interval: 2 }).toBe(5);
      spoil(upload);
      await expect.poll(() => documents.reads[index].outcome, { interval: 2 }).toBe('failed');
    }
    // Before its circuit breaker opens, the gateway would ask whether the subgraph is up.
    expect(documents.requests).toHaveLength(6);
  });

  test('an answer that comes before the file has been read reaches the client, and the next call gets its file', async () => {
    using upload = begin(
      gateway.url,
      `${opening('decline(file: $a) addPhoto(file: $b) { size }', ['a', 'b']) + fileHead('a')}start`,
    );
    await expect.poll(() => documents.requests).toHaveLength(1);
    upload.end(`${'x'.repeat(maxBytes / 2)}\r\n${filePart('b')}${closing}`);
    expect((await upload.answer).data).toEqual({ decline: false, addPhoto: { size: 4 } });
  });

  test.each([
    ['a cut connection', (response) => response.destroy(), 'UNKNOWN'],
    ['a 503', (response) => response.writeHead(503).end(), 'UNKNOWN'],
    ['a redirect', (response) => response.writeHead(307, { location: '/other' }).end(), undefined],
    ['a shutdown', (response) => response.writeHead(408, { 'x-orrery-unread': '1' }).end(), undefined],
  ])('an upload is not sent again after %s', async (_, fail, outcome) => {
    documents.misbehave = async (request, response) => {
      await once(request.resume(), 'end');
      fail(response);
    };
    const { errors } = await send(gateway.url, opening(addDocument) + filePart('file') + closing);
    expect(errors.map(({ extensions }) => [extensions.code, extensions.outcome])).toEqual([
      ['SUBGRAPH_UNAVAILABLE', outcome],
    ]);
    expect(documents.requests).toHaveLength(1);
  });
});

test('with no Upload in the schema, multipart is refused', async () => {
  const [folder, sdl] = [await tempDir(), `${federation('@key')} type Query { one: Int }`];
  writeFiles(folder, { 'schema.graphql': sdl });
  const directory = pathToFileURL(`${folder}/`);
  await using plain = await startSubgraph(
    defineService({ name: 'plain', database: false, directory, resolvers: {} }),
  );
  await using front = await startGatewayOver({ plain: { url: plain.url, sdl } });
  for (const { url } of [plain, front])
    expect(
      await send(url, field('operations', { query: '{ one }' }) + field('map', {}) + closing),
    ).toMatchObject(refusal(415, 'application/json'));
});
