import { ApiError, badInput, parseInput } from '@orrery/subgraph';
import { resolvedByOthers } from '@orrery/supergraph/check';
import type { Context } from '../context.ts';
import { publishInput, rollbackInput, unpublishInput } from '../inputs.ts';
import type { Graph, Outcome, Revision } from '../models.ts';
import { saveCalls } from '../store/operations.ts';
import { revisionAt, supergraphsReplacedBy } from '../store/versions.ts';
import { changeGraph, isPublished, latestOf } from './change-graph.ts';
import { servedSchema } from './introspect-subgraph.ts';
import { requirePublisher } from './tokens.ts';

function requireKnown(graph: Graph | undefined, name: string): Revision {
  const latest = latestOf(graph, name);
  if (latest) return latest;
  const known = graph?.revisions.filter(isPublished).map((each) => each.name) ?? [];
  throw new ApiError(
    'NOT_FOUND',
    `There is no subgraph "${name}". The registry has ${known.join(', ') || 'none'}.`,
  );
}

export async function publish(context: Context, args: unknown): Promise<Outcome> {
  const { subgraph: name, origin, calls, options, ...given } = parseInput(publishInput, args);
  const outcome = await changeGraph(context, {
    action: 'publish',
    by: requirePublisher(context.caller, name),
    options,
    async propose(graph) {
      const latest = latestOf(graph, name);
      const url = given.url ?? latest?.url;
      if (!url)
        throw badInput([{ path: ['url'], message: `The registry has no address of ${name}, so give one.` }]);
      const sdl = given.sdl ?? (await servedSchema(url, options.headers));
      return [{ name, url, sdl, origin, follows: latest?.version ?? null }];
    },
  });
  // A service's calls can change while its schema does not.
  if (calls && outcome.status !== 'REFUSED') await saveCalls(context.db, name, calls);
  return outcome;
}

/** Only this subgraph goes back. A second rollback goes further back, and does not undo the first. */
export function rollback(context: Context, args: unknown): Promise<Outcome> {
  const { subgraph: name, to, options } = parseInput(rollbackInput, args);
  let target = 0;
  return changeGraph(context, {
    action: 'rollback',
    by: requirePublisher(context.caller, name),
    options,
    async propose(graph) {
      const { follows } = requireKnown(graph, name);
      if (to !== undefined && to > (graph?.version ?? 0))
        throw new ApiError('NOT_FOUND', `There is no version ${to}.`);
      const earlier = await revisionAt(context.db, name, to ?? follows ?? 0);
      target = earlier?.version ?? 0;
      if (earlier && isPublished(earlier)) return [earlier];
      const when = to === undefined ? 'before this one' : `in version ${to}`;
      throw new ApiError(
        'NOT_FOUND',
        `${name} had no schema ${when}. "orrery unpublish ${name}" removes it.`,
      );
    },
    async allowUnused(coordinates) {
      const fields = coordinates.filter((coordinate) => coordinate.includes('.'));
      if (fields.length === 0) return;
      for (const supergraph of await supergraphsReplacedBy(context.db, name, target)) {
        const handedOver = (await resolvedByOthers(supergraph, name, fields)).join(', ');
        if (handedOver)
          throw new ApiError(
            'CONFLICT',
            `Another subgraph handed ${handedOver} over to ${name}, and the rollback would break that. If it is meant, add --accept.`,
          );
      }
    },
  });
}

export function unpublish(context: Context, args: unknown): Promise<Outcome> {
  const { subgraph: name, options } = parseInput(unpublishInput, args);
  return changeGraph(context, {
    action: 'unpublish',
    by: requirePublisher(context.caller, name),
    options,
    propose: async (graph) => [{ name, url: null, sdl: null, follows: requireKnown(graph, name).version }],
  });
}
