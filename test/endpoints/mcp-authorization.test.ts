import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Client,
  ClientCredentialsProvider,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client';
import { federation, freePorts, startPlainSubgraph, supergraphOf, tempDir } from '@orrery/testing';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { SignJWT } from 'jose';
import { afterAll, expect, test } from 'vitest';
import { gatewayOf } from '../../gateway/test/in-process.ts';
import { startOidcProvider } from '../adopters/oidc-provider.ts';

const port = await freePorts();
const origin = `http://127.0.0.1:${port}`;
const resource = `${origin}/mcp`;

const { server: issuer, privateKey } = await startOidcProvider({
  clients: [{ client_id: 'agent' }],
  scope: 'reports',
});
const tokenWith = (claims) =>
  new SignJWT({ iss: issuer.origin, aud: resource, sub: 'a', exp: Date.now() / 1000 + 600, ...claims })
    .setProtectedHeader({ alg: 'RS256' })
    .sign(privateKey);

const subgraph = await startPlainSubgraph(
  `${federation('@requiresScopes')} scalar DateTime scalar BigDecimal enum Color { RED }
  input Range { from: DateTime = "now" ids: [ID] = 7 price: BigDecimal = 1.5 color: Color = RED }
  type Query { open(id: ID, tags: [String], range: Range, at: DateTime, n: Int): Int report: Int @requiresScopes(scopes: [["reports"]]) }
  type Mutation { order: Order } type Order { total: Int @requiresScopes(scopes: [["reports"]]) }`,
  { Query: { open: () => 1, report: () => 2 }, Mutation: { order: () => ({ total: 3 }) } },
);
const operations = await tempDir();
writeFileSync(
  join(operations, 'tools.graphql'),
  `query open($id: ID = 1, $tags: [String] = "a", $range: Range = { ids: 2 }, $at: DateTime = 0, $n: Int = null)
   @tool @rest(method: GET, path: "/api/open") { open(id: $id, tags: $tags, range: $range, at: $at, n: $n) }
   query report @tool { report }
   mutation order @tool { order { total } }`,
);
const gateway = await gatewayOf(await supergraphOf({ subgraph }), {
  ORRERY_PORT: String(port),
  ORRERY_OPERATIONS: operations,
  ORRERY_MCP: 'on',
  ORRERY_OIDC_ISSUER: issuer.origin,
  ORRERY_OIDC_AUDIENCE: resource,
});
afterAll(() => Promise.all([gateway, subgraph, issuer].map((each) => each[Symbol.asyncDispose]())));

async function send(method, params, headers = {}) {
  const response = await fetch(resource, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      accept: 'application/json, text/event-stream',
      ...headers,
    },
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
  });
  const { result } = JSON.parse(/\{.*\}/.exec(await response.text())[0]);
  return { status: response.status, challenge: response.headers.get('www-authenticate'), result };
}
const bearer = async (claims) => ({ authorization: `Bearer ${await tokenWith(claims)}` });
const metadata = `resource_metadata="${origin}/.well-known/oauth-protected-resource/mcp"`;

test("the SDK's client finds the provider, and gets a token with the scope that a tool needs", async () => {
  const authProvider = new ClientCredentialsProvider({
    clientId: 'agent',
    clientSecret: 'secret',
    expectedIssuer: issuer.origin,
  });
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StreamableHTTPClientTransport(new URL(resource), { authProvider }));
  expect((await client.callTool({ name: 'open' })).structuredContent).toEqual({ open: 1 });
  expect(authProvider.tokens()).toBeUndefined();
  expect((await client.callTool({ name: 'report' })).structuredContent).toEqual({ report: 2 });
  await client.close();
});

test('a bad token is a 401, and a missing scope a 403, unless a mutation has run', async () => {
  for (const claims of [{ exp: 1 }, { aud: 'another' }])
    expect(await send('tools/list', {}, await bearer(claims))).toMatchObject({
      status: 401,
      challenge: `Bearer error="invalid_token", ${metadata}`,
    });
  expect(await send('tools/call', { name: 'report' }, await bearer({}))).toMatchObject({
    status: 403,
    challenge: `Bearer error="insufficient_scope", scope="reports", ${metadata}`,
  });
  expect(await send('tools/call', { name: 'order' }, await bearer({}))).toMatchObject({
    status: 200,
    result: { isError: true },
  });
});

test.each([
  ['2024-11-05', ['inputSchema', 'name'], ['content']],
  [undefined, ['annotations', 'inputSchema', 'name'], ['content']],
  ['2025-03-26', ['annotations', 'inputSchema', 'name'], ['content']],
  ['2025-06-18', ['annotations', 'inputSchema', 'name', 'outputSchema'], ['content', 'structuredContent']],
])('a client of version %s gets only its fields', async (version, ofTool, ofResult) => {
  const headers = version ? { 'mcp-protocol-version': version } : {};
  expect(Object.keys((await send('tools/list', {}, headers)).result.tools[0]).toSorted()).toEqual(ofTool);
  expect(Object.keys((await send('tools/call', { name: 'open' }, headers)).result).toSorted()).toEqual(
    ofResult,
  );
});

test('every default is valid under its own schema', async () => {
  const [{ inputSchema }] = (await send('tools/list', {})).result.tools;
  const openApi: any = await (await fetch(`${origin}/openapi.json`)).json();
  const found = [];
  for (const root of [inputSchema, openApi])
    JSON.stringify(root, (_, schema) => {
      if (schema?.default === undefined) return schema;
      const ajv = new Ajv2020({ strict: false, formats: { 'date-time': /^\d{4}-/, decimal: /^[\d.]+$/ } });
      expect(
        ajv.validate({ ...schema, $defs: root.$defs, components: root.components }, schema.default) || schema,
      ).toBe(true);
      found.push(schema.default);
      return schema;
    });
  expect(found).toEqual(expect.arrayContaining(['1', ['a'], { ids: ['2'] }, ['7'], '1.5', 'RED']));
});
