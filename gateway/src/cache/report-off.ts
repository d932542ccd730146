import type { Log } from '@orrery/runtime';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';
import { codeIn } from './changes.ts';

/** Says which of a subgraph's options keep its calls from the cache. */
export function reportOptions({ name: subgraph, options }: SubgraphClient, log: Log): void {
  const { extensions, returnHeaders, cacheControl } = options;
  if (!cacheControl && (extensions || returnHeaders.length > 0))
    log.info(
      { subgraph, reason: `it has the option ${extensions ? 'extensions' : 'returnHeaders'}` },
      'the cache is off for a subgraph',
    );
}

/** A subgraph that has just started may fail to revalidate this often. */
const mostFailures = 3;

/** The client's `fetchChanges`, which says once what only revalidations can show. */
export function reportingFailures(
  { name: subgraph, fetchChanges }: SubgraphClient,
  log: Log,
): SubgraphClient['fetchChanges'] {
  let failures = 0;
  let [code, codeBefore, reported]: (string | undefined)[] = [];
  return async (cursor) => {
    const answer = await fetchChanges(cursor);
    if (!answer) {
      if (code === undefined && ++failures === mostFailures)
        log.warn(
          {
            subgraph,
            reason: 'it does not answer at /graphql/changes: see its log, or any proxy in front of it',
          },
          'the cache is off for a subgraph',
        );
      return undefined;
    }
    const next = codeIn(answer);
    if (next === code) return answer;
    const pair = [code, next].map(String).toSorted().join();
    if (next === codeBefore && pair !== reported) {
      reported = pair;
      log.warn(
        { subgraph },
        "a subgraph's replicas differ in code, libraries or settings, and little is cached until they agree",
      );
    }
    [codeBefore, code] = [code, next];
    return answer;
  };
}
