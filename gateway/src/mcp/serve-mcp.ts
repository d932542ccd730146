import type { IncomingMessage } from 'node:http';
import {
  createMcpHandler,
  McpServer,
  ProtocolError,
  ProtocolErrorCode,
  type CallToolResult,
} from '@modelcontextprotocol/server';
import {
  badInput,
  badRequest,
  hangUpSignal,
  parseExactJson,
  presentError,
  readJsonBody,
  type ApiError,
  type Exchange,
} from '@orrery/runtime';
import type { NamedOperation } from '@orrery/supergraph/operations';
import type { Catalogue } from '../named/catalogue.ts';
import { problemOf } from '../named/problem.ts';
import { runNamed, type Outcome } from '../named/run-named.ts';
import { findVisitor, requireGraph, type GatewayContext } from '../operate/gateway-context.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import { applyCors, trustedHeaders, requireAllowedOrigin } from '../transports/cors.ts';
import { challengeFor, requireGoodToken } from './authorization.ts';
import { since, toolOf } from './tools.ts';

const onlyPost = badRequest(
  405,
  {
    en: 'This MCP server keeps no session, and takes only a POST.',
    fr: 'Ce serveur MCP n’a pas de session, et n’accepte qu’un POST.',
  },
  { allow: 'POST' },
);
const noBatch = badRequest(400, {
  en: 'Send one message at a time.',
  fr: 'Envoyez un seul message à la fois.',
});
const notAnArgument = { en: 'Is not an argument of this tool.', fr: 'N’est pas un argument de cet outil.' };

/** A page whose name has been pointed at this machine has an `Origin` that matches its `Host`, so that is not enough. */
function isOwnPage(url: URL, { headers }: IncomingMessage): boolean {
  return url.host === headers.host && ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
}

function requireKnown({ definition }: NamedOperation, given: DataObject): DataObject {
  const known = new Set(definition.variableDefinitions?.map(({ variable }) => variable.name.value));
  const strays = Object.keys(given)
    .filter((name) => !known.has(name))
    .slice(0, 20);
  if (strays.length > 0)
    throw badInput(strays.map((name) => ({ path: [name.slice(0, 100)], message: notAnArgument })));
  return given;
}

/** Streamable HTTP with no session: each request gets a server of its own, which acts for that request's caller. */
export async function serveMcp(
  gateway: GatewayContext,
  catalogue: Catalogue,
  exchange: Exchange,
): Promise<void> {
  const { request, response, scope } = exchange;
  const { settings, config } = gateway;
  const origins = settings.ORRERY_CORS_ORIGINS;
  scope.notes.route = '/mcp';
  requireAllowedOrigin(request, origins, (url) => isOwnPage(url, request));
  if (applyCors(exchange, origins, config, { methods: 'POST', exposed: ['www-authenticate'] })) return;
  if (request.method !== 'POST') throw onlyPost;
  const gone = hangUpSignal(response);
  const visitor = await findVisitor(gateway, exchange, trustedHeaders(request, origins));
  await gateway.rateLimit(visitor.client);
  requireGoodToken(gateway, request, visitor);
  const parsedBody = await readJsonBody(
    request,
    settings.ORRERY_MAX_BODY_BYTES,
    settings.ORRERY_MAX_VARIABLE_VALUES,
    parseExactJson,
  );
  // A list would be many operations that the rate limit counts as one.
  if (Array.isArray(parsedBody)) throw noBatch;
  const graph = requireGraph(gateway);
  // The header came with the version after this one.
  const version = String(request.headers['mcp-protocol-version'] ?? since.annotations);
  let challenge: ApiError | undefined;

  async function callTool(name: string, given: DataObject): Promise<CallToolResult> {
    const operation = catalogue.all.find(({ tool }) => tool?.name === name);
    if (!operation || catalogue.isHidden(graph, operation))
      throw new ProtocolError(
        ProtocolErrorCode.InvalidParams,
        `There is no tool ${JSON.stringify(name.slice(0, 100))}.`,
      );
    const run = (): Promise<Outcome> =>
      runNamed(gateway, catalogue, {
        operation,
        variables: requireKnown(operation, given),
        scope,
        visitor,
        gone,
      });
    const { data, errors } = await Promise.try(run).catch((error: unknown): Outcome => ({
      errors: [presentError(error, scope)],
    }));
    const problem = errors && problemOf(errors, { scope, operation, data });
    const content = [{ type: 'text', text: JSON.stringify(problem ?? data) } as const];
    if (!problem)
      return version >= since.structuredContent ? { content, structuredContent: data } : { content };
    challenge = challengeFor(gateway, request, visitor, operation, problem);
    return { isError: true, content };
  }

  function createServer(): McpServer {
    const mcp = new McpServer({ name: 'orrery', version: '1' });
    mcp.server.registerCapabilities({ tools: {} });
    mcp.server.setRequestHandler('tools/list', () => ({
      tools: [...catalogue.fitting(graph).values()].flatMap((operation) =>
        toolOf(graph.supergraph.apiSchema, operation, version),
      ),
    }));
    mcp.server.setRequestHandler('tools/call', ({ params }) => callTool(params.name, params.arguments ?? {}));
    return mcp;
  }

  const headers = Object.entries(request.headers)
    .filter(([name]) => /^(accept|content-type|mcp-.*)$/.test(name))
    .map(([name, value]): [string, string] => [name, String(value)]);
  const handler = createMcpHandler(createServer, {
    maxSubscriptions: 0,
    onerror: (error) => void (scope.notes.reason = error.message.slice(0, 200)),
  });
  try {
    const answer = await handler.fetch(
      new Request('http://gateway/mcp', { method: 'POST', headers, signal: gone }),
      { parsedBody },
    );
    const body = await answer.text();
    if (challenge) throw challenge;
    response
      .writeHead(answer.status, {
        'content-type': answer.headers.get('content-type') ?? 'text/plain',
        'cache-control': 'no-store',
      })
      .end(body);
  } finally {
    await handler.close();
  }
}
