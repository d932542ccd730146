import { ApiError, subgraphUnavailable } from '@orrery/runtime';
import type { GatewayContext } from '../context.ts';
import { clientKey } from '../planning/safe-names.ts';
import { isDataObject, type DataObject, type SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';
import type { Fault, Path, RunReport } from './faults.ts';

/** One execution of a plan. */
export interface Run extends RunReport {
  readonly context: GatewayContext;
  readonly clients: ReadonlyMap<string, SubgraphClient>;
  /** Under their safe names. */
  readonly variables: DataObject;
  /** A subscription's event, which answers the plan's first call. */
  readonly event?: SubgraphAnswer;
}

export interface DataRequest {
  readonly subgraph: string;
  readonly query: string;
  readonly at: Path;
  readonly variables: DataObject;
  /** Unless it is a call for root fields. */
  readonly representations?: readonly unknown[];
}

async function ask(
  run: Run,
  { subgraph, query, variables, representations }: DataRequest,
): Promise<SubgraphAnswer | ApiError> {
  if (run.event && query.startsWith('subscription')) return run.event;
  const client = run.clients.get(subgraph);
  if (!client) throw new Error(`The plan names the unknown subgraph "${subgraph}"`);
  try {
    const call = {
      query,
      variables: { ...variables, representations },
      isMutation: query.startsWith('mutation'),
    };
    return await client.call(call, run.context);
  } catch (error) {
    if (error instanceof ApiError) return error;
    throw error;
  }
}

/** One value for each entity that was asked about, or undefined if the answer does not have that shape. */
function entitiesOf({ data }: SubgraphAnswer, { representations }: DataRequest): unknown[] | undefined {
  if (!representations) return data && [data];
  const entities = data?._entities;
  return Array.isArray(entities) && entities.length === representations.length ? entities : undefined;
}

/**
 * Makes one call of a plan, and gives what to merge into each of its entities. A failure is not thrown:
 * it goes into the run's troubles, and the entities that it touched get a marker by which they are found later.
 */
export async function fetchData(run: Run, request: DataRequest): Promise<unknown[]> {
  const answer = await ask(run, request);
  const failed = answer instanceof ApiError;
  const entities = failed ? undefined : entitiesOf(answer, request);
  if (entities && !failed && answer.errors.length === 0) return entities;

  const errors = new Map<number, Fault[]>();
  const general: Fault[] = [];
  const entityErrors = new Map<number, Fault['error']>();
  for (const error of failed ? [] : answer.errors) {
    const [, entity, ...rest] = request.representations
      ? (error.path ?? [])
      : ['', error.path && 0, ...(error.path ?? [])];
    const path = rest.flatMap((step) => (typeof step === 'string' ? clientKey(step) : (step ?? [])));
    if (typeof entity !== 'number') general.push({ error, path: undefined });
    else if (!entityErrors.has(entity)) entityErrors.set(entity, error);
    if (typeof entity === 'number' && path.length > 0)
      errors.set(entity, [...(errors.get(entity) ?? []), { error, path }]);
  }
  const whole = failed
    ? answer
    : (general[0]?.error ??
      answer.errors[0] ??
      subgraphUnavailable(request.subgraph, new Error('Wrong number of entities')));

  const marker = `#${run.troubles.length}`;
  const losses = new Map<number, Fault['error']>();
  const marked = Array.from({ length: request.representations?.length ?? 1 }, (_, index) => {
    const entity = entities?.[index];
    const loss = isDataObject(entity)
      ? undefined
      : (entityErrors.get(index) ?? (entities ? undefined : whole));
    if (loss) losses.set(index, loss);
    return loss || errors.has(index) ? { ...(isDataObject(entity) && entity), [marker]: index } : entity;
  });
  const { subgraph, query, at } = request;
  run.troubles.push({ subgraph, query, at, marker, errors, losses, unplaced: entities ? general : [] });
  return marked;
}
