import { Client } from 'undici';
import { watchBlocks } from '../blocking.ts';
import { percentile, round } from '../process-stats.ts';

/** Sends an operation to one process, and measures the longest block of the event loop of that one or of all. */
export function createProbe(processes) {
  const each = (make) =>
    Object.fromEntries(Object.entries(processes).map(([name, process]) => [name, make(process)]));
  const [askers, watchers] = [each(({ url }) => new Client(new URL(url).origin)), each(watchBlocks)];
  let unique = 0;

  async function attempt({ query, variables, token, to = 'gateway' }, watched = [to]) {
    // A comment makes it new to every cache.
    const body = Buffer.from(JSON.stringify({ query: `${query} #${unique++}`, variables }));
    const accept = query.includes('@defer') ? 'multipart/mixed, application/json' : 'application/json';
    const headers = { 'content-type': 'application/json', accept, authorization: token };
    // Only its ends are kept: putting megabytes together would hold up this process, and so the watchers.
    const answer = askers[to]
      .request({ path: '/graphql', method: 'POST', headers, body })
      .then(async (response) => {
        let [head, tail] = ['', ''];
        for await (const chunk of response.body)
          [head, tail] = [head || chunk.toString('utf8', 0, 600), chunk.subarray(-600).toString()];
        return head + tail;
      });
    const blocks = await Promise.all(
      watched.map(async (name) => [name, (await watchers[name].during(() => answer)).blockedMs]),
    );
    const ends = await answer;
    const isWhollyRefused = !ends.includes('"path":["planets",');
    const refusal =
      /"limit":"(?!errors)(\w+)"/.exec(ends)?.[1] ??
      (isWhollyRefused && /BAD_USER_INPUT|GRAPHQL_\w+/.exec(ends)?.[0]);
    return { blocks: Object.fromEntries(blocks), refusal };
  }

  /** The medians of three attempts: the gateway's, and that of the subgraph with the longest. */
  async function blocking(operation) {
    const names = Object.keys(processes);
    const attempts = [
      await attempt(operation, names),
      await attempt(operation, names),
      await attempt(operation, names),
    ];
    const medianOf = (name) =>
      round(
        percentile(
          attempts.map(({ blocks }) => blocks[name]),
          0.5,
        ),
        0,
      );
    const [subgraph] = names
      .filter((name) => name !== 'gateway')
      .toSorted((a, b) => medianOf(b) - medianOf(a));
    return { gatewayMs: medianOf('gateway'), subgraphMs: medianOf(subgraph), subgraph };
  }

  const close = () =>
    Promise.all([
      ...Object.values(askers).map((client) => client.close()),
      ...Object.values(watchers).map((watcher) => watcher[Symbol.asyncDispose]()),
    ]);
  return { attempt, blocking, [Symbol.asyncDispose]: close };
}
