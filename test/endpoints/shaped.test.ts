import { join } from 'node:path';
import { connectSocket, federation, startGatewayOver, startPlainSubgraph } from '@orrery/testing';
import { GraphQLError } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { shapeRoutes } from '../../gateway/src/rest/shaped-routes.ts';
import { describeSchema } from '../../gateway/src/rest/zod-schemas.ts';
import { readNamedOperations } from '../../packages/supergraph/src/operations/index.ts';
import { generatedClient, restClient } from './clients.ts';

const refuse = (code) => Promise.reject(new GraphQLError('No.', { extensions: { code } }));
const counted = [];

const notes = await startPlainSubgraph(
  `${federation('@key')}
  scalar Json
  type Text { headline: String! }
  type Note { id: ID! text: Text! }
  input TextInput { headline: String! }
  input NoteInput { text: TextInput! }
  type Query { note(id: ID!): Note echo(first: Int, tags: [String!]): Json authorization: String }
  type Mutation { add(input: NoteInput!): Note star(id: ID!): Boolean }`,
  {
    Query: {
      note: (_, { id }) => (id === '404' ? null : { id, text: { headline: 'One' } }),
      echo: (_, args) => args,
      authorization: (_, __, { headers }) => headers.authorization ?? 'none',
    },
    Mutation: {
      add: (_, { input }) => ({ id: input.text.headline === 'unfit' ? 'x' : '2', ...input }),
      star: (_, { id }) => (id === '1' ? true : refuse(id)),
    },
  },
);
const counter = await startPlainSubgraph(
  `${federation('@key')} type Query { total: Int } type Mutation { count(by: Int!): Int }`,
  { Mutation: { count: (_, { by }) => (by < 0 ? refuse('CONFLICT') : counted.push(by)) } },
);
const folder = join(import.meta.dirname, 'shaped');
const gateway = await startGatewayOver(
  { notes, counter },
  {
    ORRERY_OPERATIONS: folder,
    ORRERY_GATEWAY_CONFIG: join(folder, 'gateway.config.ts'),
    ORRERY_CORS_ORIGINS: 'https://app.example',
  },
);
afterAll(async () => {
  for (const each of [gateway, notes, counter]) await each[Symbol.asyncDispose]();
});
const { origin } = new URL(gateway.url);
const rest = restClient(origin);

test('a route renames its input, flattens its result, and sends only what it describes', async () => {
  const { api } = await generatedClient(origin);
  const added = await api.Add(
    null,
    { note: { title: 'Two', extra: 1 }, more: 2 },
    { headers: { authorization: 'Token t' } },
  );
  expect([added.status, added.data, added.headers['set-cookie']]).toEqual([
    201,
    { note: { id: 2, title: 'Two' } },
    ['last=t'],
  ]);
  expect((await api.Note(1)).data).toEqual({ note: { id: 1, title: 'One' } });
  expect((await api.Add(null, { note: { title: 5 } })).data).toEqual({ errors: ['note.title'] });
  expect((await api.Notes({ per_page: 0 })).data).toEqual({ errors: ['per_page'] });
  expect((await rest('GET /v1/notes?tag=a&first=3')).body).toEqual({ first: 20, tags: ['a'] });
});

test('the description has the parameters, bodies and errors that are served', async () => {
  const { paths, components } = (await rest('GET /openapi.json')).body;
  expect(paths['/v1/notes'].get.parameters.map(({ name, required }) => [name, required])).toEqual([
    ['per_page', false],
    ['tag', false],
  ]);
  expect(Object.keys(paths['/v1/notes'].post.responses)).toEqual(['201', '401', '422', 'default']);
  expect(paths['/v1/notes/{id}/star'].post.requestBody).toBeUndefined();
  expect(paths['/v1/pictures/{id}'].get.responses[200].content).toEqual({ 'image/png': {} });
  expect(components.schemas.Note.required).toEqual(['id', 'title']);
  expect(Object.keys(components.securitySchemes)).toEqual(['token', 'scheme', 'header', 'cookie']);
});

test('two schemas of one name, and one that holds itself, are each described', () => {
  const definitions = { prefix: '#/', schemas: new Map() };
  const tree = z
    .object({
      size: z.int().default(1),
      get kids() {
        return z.array(tree);
      },
    })
    .meta({ id: 'Tree' });
  const refs = (['input', 'output', 'input'] as const).map(
    (side) => describeSchema(tree, side, definitions).$ref,
  );
  expect(refs).toEqual(['#/Tree', '#/Tree2', '#/Tree']);
  expect(definitions.schemas.get('Tree2')).toMatchObject({
    required: ['size', 'kids'],
    properties: { kids: { items: { $ref: '#/Tree2' } } },
  });
});

test.each([
  ['GET /v1/notes/404', undefined, 404, { error: 'NOT_FOUND' }],
  ['GET /v1/nothing', undefined, 404, { error: 'NOT_FOUND' }],
  ['DELETE /v1/notes', undefined, 405, { error: 'BAD_REQUEST' }],
  ['POST /v1/notes', '{', 400, { error: 'BAD_REQUEST' }],
  ['POST /v1/notes', undefined, 422, { errors: [''] }],
  ['POST /v1/notes/UNAUTHENTICATED/star', undefined, 401, ''],
  ['POST /v1/notes/TEAPOT/star', undefined, 422, ''],
  ['POST /v1/notes', { note: { title: 'unfit' } }, 500, { error: 'INTERNAL_SERVER_ERROR APPLIED' }],
  ['GET /v1/pictures/2', undefined, 500, { error: 'INTERNAL_SERVER_ERROR' }],
  ['POST /v1/notes/1/star', undefined, 200, 'true'],
  ['POST /v1/notes/1/star', { other: 1 }, 200, 'true'],
  ['POST /v1/plain/1', undefined, 200, 'true'],
  ['POST /v1/plain/1', { other: 1 }, 422, { errors: ['other'] }],
])('%s with %j is %i', async (line, body, status, answer) => {
  const response = await rest(line, { body });
  expect([response.status, response.body]).toEqual([status, answer]);
  expect(response.headers.get('www-authenticate')).toBe(status === 401 ? 'Token' : null);
});

test('a POST with no body is refused from a page that is not allowed', async () => {
  const from = async (site) => (await rest('POST /v1/notes/1/star', { headers: { origin: site } })).status;
  expect([
    await from('https://other.example'),
    await from('null'),
    await from('https://app.example'),
  ]).toEqual([415, 415, 200]);
});

test('a failed mutation stops the later ones, and a later failure is PARTIAL', async () => {
  const put = async (id, by) => (await rest(`PUT /v1/notes/${id}/count`, { body: { by, extra: 1 } })).body;
  expect([await put('FORBIDDEN', 1), await put('1', -1), await put('1', 2), counted]).toEqual([
    { error: 'FORBIDDEN' },
    { error: 'CONFLICT PARTIAL' },
    { star: true, count: 1 },
    [2],
  ]);
});

test('a file is served as its type, which a browser may neither doubt nor run', async () => {
  const response = await fetch(`${origin}/v1/pictures/1`);
  expect([...(await response.bytes())]).toEqual([137, 0, 255]);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'image/png',
    'x-content-type-options': 'nosniff',
    'content-security-policy': "default-src 'none'; sandbox",
  });
  const again = await rest('GET /v1/pictures/1', {
    headers: { 'if-none-match': response.headers.get('etag') },
  });
  expect(again.status).toBe(304);
});

test.each([
  [{ authorization: 'token abc' }, 'Bearer abc'],
  [{ authorization: 'Bearer abc', cookie: 'session=other' }, 'Bearer abc'],
  [{ authorization: 'Basic abc' }, 'Basic abc'],
  [{ 'x-api-token': 'abc' }, 'Bearer abc'],
  [{ cookie: 'my_session=x; session=abc' }, 'Bearer abc'],
  [{ cookie: 'session=abc', origin: 'https://app.example' }, 'Bearer abc'],
  [{ cookie: 'session=abc', origin: 'https://other.example' }, 'none'],
  [{ cookie: 'session=abc', 'sec-fetch-site': 'cross-site' }, 'none'],
  [{ cookie: 'theme=dark' }, 'none'],
])('with %j a subgraph gets %s', async (headers, expected) => {
  const response = await rest('GET /v1/seen', { headers });
  expect(response.text).toBe(JSON.stringify(expected));
  expect(response.headers.get('vary')).toContain('authorization, x-api-token, cookie');
});

test('a socket takes the same scheme', async () => {
  using socket = connectSocket(gateway.url, {}, { connectionParams: { authorization: 'Token abc' } });
  const { value } = await socket.client.iterate({ query: '{ authorization }' }).next();
  expect(value.data).toEqual({ authorization: 'Bearer abc' });
});

test.each([
  [{ operation: 'Missing' }, 'no operation of that name'],
  [{ operation: 'Note', answer: () => 1 }, 'needs a response'],
  [{ operation: 'Note', body: z.object({}) }, 'a GET has no body'],
  [{ operation: 'Notes', query: z.string() }, 'must be a z.object'],
])('%j stops the start', async (route, reason) => {
  const operations = await readNamedOperations(folder);
  expect(() => shapeRoutes(operations, { routes: [route] })).toThrow(reason);
});
