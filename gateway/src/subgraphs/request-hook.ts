import { parseExactJson } from '@orrery/runtime';
import { hookError } from '../config/hook-errors.ts';
import type { Hooks, SubgraphRequest, Visit } from '../config/types.ts';
import type { Headers as HeaderValues } from './request-headers.ts';
import { toSubgraphAnswer, type SubgraphAnswer } from './subgraph-answer.ts';
import type { SubgraphCall, SubgraphClient } from './subgraph-client.ts';

type Hook = NonNullable<Hooks['onSubgraphRequest']>;

/** Lets the hook change a request. If it fails, that is the request's answer. */
async function applyHook(
  hook: Hook,
  request: SubgraphRequest,
  visit: Visit,
): Promise<SubgraphAnswer | undefined> {
  try {
    // Other subgraphs' calls have the same objects in their variables.
    request.variables = Object(parseExactJson(JSON.stringify(request.variables)));
    await hook(request, visit);
    // `Headers` refuses what is no header, and takes a name in any case.
    const checked = new Headers();
    for (const [key, value] of Object.entries(request.headers))
      if (value !== undefined) checked.set(key, value);
    request.headers = Object.fromEntries(checked);
    return undefined;
  } catch (error) {
    return toSubgraphAnswer({ errors: [hookError(error).toJSON()] }, {});
  }
}

function changesOf(before: HeaderValues, after: HeaderValues): SubgraphCall['headerChanges'] {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return names.length > 0 ? names.toSorted().map((name) => [name, after[name]]) : undefined;
}

/** The same client behind `onSubgraphRequest`. It goes in front of the cache, so that the hook sees hits too, and its changes are in their keys. */
export function withRequestHook(client: SubgraphClient, hook: Hook): SubgraphClient {
  const { name: subgraph, headers } = client;
  return {
    ...client,
    async call(call, context) {
      const before = headers.of(context);
      const request = { subgraph, query: call.query, variables: call.variables, headers: { ...before } };
      const refused = await applyHook(hook, request, context.visit);
      if (refused) return refused;
      const headerChanges = changesOf(before, request.headers);
      return client.call({ ...call, variables: request.variables, headerChanges }, context);
    },
    subscribe(given, origin, sink) {
      const { query, variables } = given;
      const request = { subgraph, query, variables: { ...variables }, headers: headers.credentials(origin) };
      let leave: (() => void) | undefined;
      let hasLeft = false;
      void applyHook(hook, request, origin.visit).then((refused) => {
        if (hasLeft) return;
        if (refused) sink.fail({ kind: 'errors', errors: refused.errors });
        else
          leave = client.subscribe(
            { ...given, variables: request.variables },
            { ...origin, headers: request.headers },
            sink,
          );
      });
      return () => {
        hasLeft = true;
        leave?.();
      };
    },
  };
}
