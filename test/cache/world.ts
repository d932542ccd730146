import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { createTokenIssuer, federation, startHttpServer, startPlainSubgraph } from '@orrery/testing';

export const bankSdl = readFileSync(new URL('bank/schema.graphql', import.meta.url), 'utf8');
export const ids = Array.from({ length: 20 }, (_, index) => index + 1);

/** Somebody else's subgraph, whose list makes the gateway ask the bank for twenty entities. */
export const startBranch = () =>
  startPlainSubgraph(
    `${federation('@key')} type Query { branch: [Account] } type Account @key(fields: "id") { id: ID! owner: String }`,
    {
      Query: { branch: () => ids.map((id) => ({ id })) },
      Account: { owner: (_, __, { headers }) => headers.authorization?.slice(-8) },
    },
  );

/** A load balancer over replicas, which lists the calls that pass. `meddle` may delay or change an answer. */
export async function startBalancer(urls: () => string[]) {
  const state: { calls: any[]; meddle?: (path, answer) => unknown } = { calls: [] };
  let turn = 0;
  const server = await startHttpServer(async (request, response) => {
    try {
      const body = await text(request);
      if (request.url === '/graphql') state.calls.push({ ...JSON.parse(body), headers: request.headers });
      const { host: _host, connection: _connection, ...headers } = request.headers as any;
      const answer = await fetch(new URL(request.url, urls()[turn++ % urls().length]), {
        method: 'POST',
        headers,
        body,
      });
      const result = await answer.json();
      await state.meddle?.(request.url, result);
      const passed = [...answer.headers].filter(([name]) => name !== 'content-length');
      response.writeHead(answer.status, Object.fromEntries(passed)).end(JSON.stringify(result));
    } catch {
      response.destroy();
    }
  });
  return Object.assign(state, server, { url: `${server.origin}/graphql`, sdl: bankSdl });
}

export async function metric({ adminUrl }, name, ...labels) {
  const lines = (await (await fetch(`${adminUrl}/metrics`)).text()).split('\n');
  return lines
    .filter((line) => line.startsWith(name) && labels.every((label) => line.includes(label)))
    .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}

export const hitsOf = (gateway) =>
  metric(gateway, 'orrery_cache_calls_total', 'subgraph="bank"', 'outcome="hit"');

/** For a test that counts the calls which reach a subgraph. */
export const unverified = { ORRERY_CACHE_VERIFY: '0' };

/** Stands in for auth. `env` has a process accept its tokens, and follow its list of revoked ones. */
export async function startIssuer() {
  const { publicKeys, user } = await createTokenIssuer();
  const state = { revoked: [], user };
  const server = await startHttpServer(({ url }, response) => {
    const page = { cursor: '1', entries: state.revoked };
    response.end(JSON.stringify(url.includes('list') ? page : { ...publicKeys, revocations: 'list' }));
  });
  return Object.assign(state, server, { env: { ORRERY_JWKS_URL: `${server.origin}/keys` } });
}
