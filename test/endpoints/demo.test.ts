import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { graphqlClient, startGraph } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { generatedClient, restClient } from './clients.ts';

const graph = await startGraph();
afterAll(graph.stop);
const { origin } = new URL(graph.url);
const rest = restClient(origin);
const token = await graphqlClient(graph.url).signIn('jane_doe');

test('a client that is generated from the description drives every route, and each answer fits it', async () => {
  const { api, unused } = await generatedClient(origin);
  const { data: session } = await api.signIn(null, { username: 'jane_doe', password: 'password' });
  api.defaults.headers.authorization = `Bearer ${session.token}`;

  const headline = '"} mutation { deleteUser $x \\ 日本';
  const created = await api.createArticle(null, { headline, content: 'Text' });
  const { id } = created.data;
  expect([created.status, created.headers.location]).toEqual([201, `/api/v1/articles/${id}`]);
  expect(created.data).toEqual({
    id,
    headline,
    content: 'Text',
    author: session.user,
    created_date: expect.any(String),
    last_modified_date: expect.any(String),
  });
  expect((await api.listArticles({ limit: 1 })).data).toEqual({
    pagination: { offset: 0, limit: 1, total: expect.any(Number) },
    articles: [created.data],
  });
  expect((await api.updateArticle({ id }, { content: 'More' })).data).toMatchObject({
    headline,
    content: 'More',
  });
  await api.replaceArticle({ id }, { headline: 'New', content: 'All' });
  expect((await api.getArticle({ id })).data).toMatchObject({ headline: 'New', content: 'All' });

  const { data: comment, headers } = await api.createComment({ id }, { content: 'Good' });
  expect(headers.location).toBe(`/api/v1/comments/${comment.id}`);
  expect((await api.getComment(comment.id)).data).toEqual(comment);
  expect((await api.listComments({ id })).data.comments).toEqual([comment]);
  expect((await api.deleteArticle({ id })).status).toBe(204);
  expect([(await api.getArticle({ id })).status, (await api.listComments({ id })).status]).toEqual([
    404, 404,
  ]);

  const { data: earth } = await api.getPlanet(3);
  expect(earth).toMatchObject({ name: 'Earth', satellites: [{ name: 'Moon' }] });
  expect((await api.listPlanets()).data.planets).toContainEqual(earth);
  const { data: next } = await api.refreshSession(null, { refresh_token: session.refresh_token });
  expect((await api.signOut(null, { refresh_token: next.refresh_token })).status).toBe(204);
  expect([...unused]).toEqual([]);
});

test.each([
  ['GET /articles?limit=101', {}, 400, 'BAD_USER_INPUT', ['limit']],
  ['GET /articles?limit=ten&offset=1.5', {}, 400, 'BAD_USER_INPUT', ['offset', 'limit']],
  ['GET /articles?limit=1&limit=2', {}, 400, 'BAD_USER_INPUT', ['limit']],
  ['GET /articles/%ff', {}, 400, 'BAD_REQUEST'],
  ['GET /articles/%00', {}, 404, 'NOT_FOUND'],
  ['GET /nothing', {}, 404, 'NOT_FOUND'],
  ['DELETE /articles', {}, 405, 'BAD_REQUEST'],
  ['POST /articles', { body: { headline: 'a', content: 'b' } }, 401, 'UNAUTHENTICATED'],
  ['POST /articles', { token, body: { headline: ' ', content: 'b' } }, 400, 'BAD_USER_INPUT', ['headline']],
  ['POST /articles', { token, body: { headline: 5 } }, 400, 'BAD_USER_INPUT', ['headline', 'content']],
  [
    'POST /articles',
    { token, body: { headline: 'a', content: 'b', draft: true } },
    400,
    'BAD_USER_INPUT',
    ['draft'],
  ],
  ['POST /articles', { token, body: [] }, 400, 'BAD_REQUEST'],
  ['POST /articles', { token, body: {}, headers: { 'content-type': 'text/plain' } }, 415, 'BAD_REQUEST'],
  ['POST /sign-in', { body: { username: 'jane_doe', password: 'wrong' } }, 401, 'UNAUTHENTICATED'],
])('%s with %j is %i', async (line, options, status, code, fields?) => {
  const answer = await rest(line.replace(' ', ' /api/v1'), options);
  expect([answer.status, answer.headers.get('content-type')]).toEqual([status, 'application/problem+json']);
  expect(answer.body).toMatchObject({ status, code, requestId: answer.headers.get('x-request-id') });
  expect(answer.body.fields?.map(({ path }) => path.join('.'))).toEqual(fields);
});

test("another's article is forbidden, a taken id is a conflict, and a problem follows Accept-Language", async () => {
  const admin = await graphqlClient(graph.url).signIn('john_doe');
  const { body } = await rest('POST /api/v1/articles', {
    token: admin,
    body: { headline: 'Mine', content: 'b' },
  });
  expect((await rest(`DELETE /api/v1/articles/${body.id}`, { token })).status).toBe(403);
  expect(
    (await rest('POST /api/v1/articles', { token, body: { id: body.id, headline: 'a', content: 'b' } }))
      .status,
  ).toBe(409);
  const inFrench = await rest(`PATCH /api/v1/articles/${body.id}`, {
    token: admin,
    body: { id: body.id, headline: '' },
    headers: { 'accept-language': 'fr' },
  });
  expect(inFrench.body).toMatchObject({
    title: 'Requête incorrecte',
    detail: 'headline : Ne doit pas être vide.',
  });
});

test('a GET has an ETag, and is public for as long as its subgraphs allow', async () => {
  const { headers } = await rest('GET /api/v1/planets');
  expect(headers.get('cache-control')).toBe('public, max-age=60');
  expect(
    (await rest('HEAD /api/v1/planets/', { headers: { 'if-none-match': headers.get('etag') } })).status,
  ).toBe(304);
});

describe.each(['legacy', 'auto'] as const)('MCP, with %s negotiation', (mode) => {
  async function connect(headers = {}) {
    const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
    await client.connect(
      new StreamableHTTPClientTransport(new URL('/mcp', origin), { requestInit: { headers } }),
    );
    return Object.assign(client, { [Symbol.asyncDispose]: () => client.close() });
  }

  test("it lists the marked operations, and runs them with the caller's token", async () => {
    await using agent = await connect({ authorization: `Bearer ${token}` });
    const { tools } = await agent.listTools();
    expect(
      Object.fromEntries(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])),
    ).toEqual({
      listArticles: true,
      searchArticles: true,
      getArticle: true,
      createArticle: false,
      updateArticle: false,
      listComments: true,
      createComment: false,
      listPlanets: true,
      getPlanet: true,
    });
    // The client checks each result against the tool's output schema.
    for (const name of ['listArticles', 'listPlanets'])
      expect((await agent.callTool({ name })).isError).toBeUndefined();
    const made = await agent.callTool({
      name: 'createArticle',
      arguments: { headline: 'By an agent', content: 'Text' },
    });
    expect(made.structuredContent).toMatchObject({ createArticle: { author: { name: 'Jane Doe' } } });
  });

  test('it runs nothing else, and says what is wrong', async () => {
    await using agent = await connect();
    await expect(agent.callTool({ name: 'deleteArticle', arguments: { id: '1' } })).rejects.toThrow(
      'There is no tool',
    );
    const problemOf = async (name, given) =>
      JSON.parse((await agent.callTool({ name, arguments: given })).content[0]['text']);
    expect(await problemOf('createArticle', { headline: 'a', content: 'b' })).toMatchObject({
      code: 'UNAUTHENTICATED',
    });
    expect(await problemOf('listPlanets', { query: '{ me { id } }' })).toMatchObject({
      fields: [{ path: ['query'] }],
    });
  });
});

test('MCP refuses a page of another site, a list of messages, and a bad token', async () => {
  const ping = { jsonrpc: '2.0', id: 1, method: 'ping' };
  const statusOf = async (body, headers = {}) =>
    (
      await rest('POST /mcp', {
        body,
        headers: { accept: 'application/json, text/event-stream', ...headers },
      })
    ).status;
  expect([
    await statusOf(ping, { origin }),
    await statusOf(ping, { origin: 'http://evil.example' }),
    await statusOf([ping]),
    await statusOf(ping, { authorization: 'Bearer junk' }),
  ]).toEqual([200, 403, 400, 401]);
});
