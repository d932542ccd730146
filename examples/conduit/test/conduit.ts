import { randomUUID } from 'node:crypto';
import { graphqlClient, startGraph } from 'orrery/testing';

export const password = 'correct horse battery';

/** The whole application, with a client for each of its two APIs. */
export async function startConduit() {
  const graph = await startGraph({ env: { ORRERY_SIGN_UPS_PER_ADDRESS: '1000' } });
  const { origin } = new URL(graph.url);

  async function rest(line, token?, body?) {
    const [method, path] = line.split(' ');
    const response = await fetch(`${origin}/api${path}`, {
      method,
      headers: {
        ...(body && { 'content-type': 'application/json' }),
        ...(token && { authorization: `Token ${token}` }),
      },
      ...(body && { body: JSON.stringify(body) }),
    });
    const text = await response.text();
    return { status: response.status, body: text && JSON.parse(text) };
  }

  async function signUp() {
    const username = `u${randomUUID().slice(0, 8)}`;
    const user = { username, email: `${username}@example.com`, password };
    return (await rest('POST /users', undefined, { user })).body.user;
  }

  async function write({ token }, fields = {}) {
    const article = { title: 'On dragons', description: 'Ever wonder?', body: 'Believe.', ...fields };
    return (await rest('POST /articles', token, { article })).body.article;
  }

  /** How many of the gateway's calls to subgraphs the cache has not answered in full. */
  async function cacheMisses() {
    const metrics = await (await fetch(`${(await graph.status()).gateway.adminUrl}/metrics`)).text();
    const series = [...metrics.matchAll(/^orrery_cache_calls_total\{.*outcome="(\w+)".*\} (\d+)$/gm)];
    return series.reduce((sum, [, outcome, count]) => sum + (outcome === 'hit' ? 0 : Number(count)), 0);
  }

  return { origin, rest, signUp, write, cacheMisses, graphql: graphqlClient(graph.url), stop: graph.stop };
}
