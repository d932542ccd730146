import { Client } from 'undici';
import { percentile, round } from '../process-stats.ts';

/**
 * Sends an operation to one process while a second connection asks one for /healthz without pause. The
 * longest wait for that is how long the watched process's event loop was blocked.
 */
export function createProbe(processes) {
  const clients = () =>
    Object.fromEntries(
      Object.entries(processes).map(([name, { url }]) => [name, new Client(new URL(url).origin)]),
    );
  const [askers, watchers] = [clients(), clients()];
  let unique = 0;

  async function attempt({ query, variables, token, to = 'gateway', watched = 'gateway' }) {
    // A comment makes it new to every cache.
    const body = Buffer.from(JSON.stringify({ query: `${query} #${unique++}`, variables }));
    const headers = { 'content-type': 'application/json', authorization: token };
    const start = performance.now();
    const state = { tookMs: 0, blockedMs: 0 };
    const asking = askers[to]
      .request({ path: '/graphql', method: 'POST', headers, body })
      .then((response) => response.body.bytes())
      .finally(() => (state.tookMs = performance.now() - start));
    while (state.tookMs === 0) {
      const asked = performance.now();
      await (await watchers[watched].request({ path: '/healthz', method: 'GET' })).body.dump();
      state.blockedMs = Math.max(state.blockedMs, performance.now() - asked);
    }
    const head = Buffer.from(await asking).toString('utf8', 0, 600);
    const isWhollyRefused = !head.includes('"path":["planets",');
    const refusal =
      /"limit":"(?!errors)(\w+)"/.exec(head)?.[1] ??
      (isWhollyRefused && /BAD_USER_INPUT|GRAPHQL_\w+/.exec(head)?.[0]);
    return { ...state, refusal };
  }

  async function median(key, operation) {
    const results = [await attempt(operation), await attempt(operation), await attempt(operation)];
    return round(
      percentile(
        results.map((result) => result[key]),
        0.5,
      ),
      0,
    );
  }

  const close = () =>
    Promise.all([...Object.values(askers), ...Object.values(watchers)].map((client) => client.close()));
  return { attempt, median, [Symbol.asyncDispose]: close };
}
