import type { ExecutionResult } from 'graphql';
import type { Cache } from '../cache/open-cache.ts';
import type { Asked } from '../cache/responses.ts';
import type { ExecutionContext } from '../execution/fetch-data.ts';
import type { CallContext } from '../subgraphs/call-context.ts';
import type { Graph } from './graph.ts';

export interface JsonResult {
  readonly text: string;
  readonly errors: number;
}

interface Query {
  readonly cache: Cache;
  readonly graph: Graph;
  readonly admitted: Asked;
  readonly context: CallContext;
}

/**
 * A query's response from the cache, or else from `execute`, which is then cached. If the plan's first call depends on
 * the caller, or cannot be cached, that call is made, and the response is looked for under its answer.
 */
export async function answerCached(
  { cache: { responses, sourceOf }, graph, admitted: { operation, variables }, context }: Query,
  execute: (isKnownAfter: ExecutionContext['isKnownAfter']) => Promise<ExecutionResult>,
  asJson: (executed: ExecutionResult) => Promise<JsonResult>,
): Promise<JsonResult & { readonly isHit?: true }> {
  const { tally } = context;
  let asked: Asked = { operation, variables };
  let text = await responses.find(asked, context);
  if (text !== undefined) return { text, errors: 0, isHit: true };

  const executed = await execute(async (root) => {
    const isShared = tally.audience === 'anyone' || tally.audience === 'anonymous';
    if (isShared || !root.body || root.errors.length > 0) return false;
    asked = { operation, variables, root };
    [tally.audience, tally.hits] = ['anyone', []];
    text = await responses.find(asked, context);
    return text !== undefined;
  });
  if (text !== undefined) return { text, errors: 0, isHit: true };

  const result = await asJson(executed);
  if (result.errors === 0)
    responses.keep(asked, context, result.text, (name) => sourceOf(graph.clients.get(name)));
  return result;
}
