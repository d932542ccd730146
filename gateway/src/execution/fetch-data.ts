import { afterOthers, ApiError, largeJsonBytes, limitExceeded, subgraphUnavailable } from '@orrery/runtime';
import { clientPath } from '../planning/safe-names.ts';
import type { CallContext } from '../subgraphs/call-context.ts';
import {
  isDataObject,
  type DataObject,
  type SubgraphAnswer,
  type SubgraphError,
} from '../subgraphs/subgraph-answer.ts';
import type { SubgraphClient } from '../subgraphs/subgraph-client.ts';
import type { CallPacing } from './call-pacing.ts';
import { callWithContexts } from './context-call.ts';
import { nextMarker, type LocatedError, type Path, type RunReport } from './locate-errors.ts';
import { asSignedIn, mutate } from './mutate.ts';
import type { Progress } from './progress.ts';
import type { Rewrites } from './rewrites.ts';
import type { Trace } from './trace.ts';

export interface ExecutionContext extends CallContext {
  /** If the explorer asked how the operation runs. */
  readonly trace?: Trace | undefined;
  /** Hears the answer to a call that all the plan's others follow from. True: the response is known, and the run ends. */
  readonly isKnownAfter?: ((root: SubgraphAnswer) => Promise<boolean>) | undefined;
}

/** One execution of a plan. */
export interface Run extends RunReport {
  readonly context: ExecutionContext;
  readonly clients: ReadonlyMap<string, SubgraphClient>;
  /** Under their safe names. */
  readonly variables: DataObject;
  readonly maxBytes: number;
  /** A subscription's event, which answers the plan's first call. */
  readonly event?: SubgraphAnswer;
  /** For a plan of many calls. */
  readonly turns?: CallPacing | undefined;
  /** If the response comes in parts. */
  readonly progress?: Progress;
  /** For its first call alone. */
  isKnownAfter?: ExecutionContext['isKnownAfter'];
  isCutShort?: true;
}

export interface DataRequest {
  readonly subgraph: string;
  readonly query: string;
  /** The places in the tree that it is for. */
  readonly at: readonly Path[];
  readonly variables: DataObject;
  /** Unless it is a call for root fields. */
  readonly representations?: readonly unknown[] | undefined;
  /** For each entity, how many places in the tree it will be copied to. Default: one. */
  readonly uses?: readonly number[];
  /** For each entity, the values of the call's `@fromContext` arguments. */
  readonly contexts?: readonly DataObject[] | undefined;
  readonly rewrites: Rewrites | undefined;
  readonly isDeferred?: boolean;
}

async function ask(
  run: Run,
  { subgraph, query, variables, representations: given, contexts, rewrites }: DataRequest,
): Promise<SubgraphAnswer | ApiError> {
  if (run.event && query.startsWith('subscription')) return run.event;
  const client = run.clients.get(subgraph);
  if (!client) throw new Error(`The plan names the unknown subgraph "${subgraph}"`);
  const representations = rewrites ? given?.map(rewrites.representation) : given;
  const send = (text: string, values: DataObject): Promise<SubgraphAnswer> => {
    const call = { query: text, variables: values, isMutation: text.startsWith('mutation') };
    return call.isMutation ? mutate(client, call, run.context) : client.call(call, asSignedIn(run.context));
  };
  try {
    return await (contexts && representations
      ? callWithContexts(send, { query, variables, representations, contexts })
      : send(query, { ...variables, representations }));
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

/** About the length of a value's JSON. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length + 2;
  if (typeof value !== 'object' || value === null) return 4;
  let size = 2;
  if (Array.isArray(value)) for (const item of value) size += sizeOf(item) + 1;
  else for (const key in value) size += key.length + 4 + sizeOf(Reflect.get(value, key));
  return size;
}

/** An entity that is sent once and used many times counts many times against the response's size. */
function withinBudget(run: Run, request: DataRequest, answer: SubgraphAnswer): SubgraphAnswer | ApiError {
  const { tally } = run.context;
  const entities = entitiesOf(answer, request) ?? [];
  const copied = (request.uses ?? []).reduce(
    (sum, uses, index) => (uses > 1 ? sum + (uses - 1) * sizeOf(entities[index]) : sum),
    0,
  );
  tally.bytes += copied;
  return copied > 0 && tally.bytes > run.maxBytes
    ? limitExceeded('responseBytes', run.maxBytes, tally.bytes)
    : answer;
}

/** Sorts the errors of an answer by the entity that each points at. */
function sortErrors(
  errors: readonly SubgraphError[],
  isForEntities: boolean,
): { byEntity: Map<number, LocatedError[]>; general: LocatedError[] } {
  const byEntity = new Map<number, LocatedError[]>();
  const general: LocatedError[] = [];
  for (const error of errors) {
    const entity = isForEntities ? error.path?.[1] : error.path && 0;
    if (typeof entity !== 'number') {
      general.push({ error, path: undefined });
      continue;
    }
    const located = byEntity.get(entity) ?? [];
    located.push({ error, path: clientPath(error.path?.slice(isForEntities ? 2 : 0) ?? []) });
    byEntity.set(entity, located);
  }
  return { byEntity, general };
}

/**
 * Makes one call of a plan, and gives what to merge into each of its entities. A failure is not thrown:
 * it goes into the run's troubles, and the entities that it touched get a marker by which they are found later.
 */
export async function fetchData(run: Run, request: DataRequest): Promise<unknown[]> {
  const { subgraph, query, at, representations } = request;
  const noteEnd = run.context.trace?.begin(request);
  const { isKnownAfter } = run;
  run.isKnownAfter = undefined;
  const asked = await ask(run, request);
  if (isKnownAfter && !(asked instanceof ApiError) && (await isKnownAfter(asked))) {
    // With nothing in the tree, no later call has an entity to ask about.
    run.isCutShort = true;
    return [];
  }
  if (run.context.tally.bytes > largeJsonBytes) await new Promise<void>(afterOthers);
  const answer = asked instanceof ApiError ? asked : withinBudget(run, request, asked);
  noteEnd?.(answer);
  const failed = answer instanceof ApiError;
  const entities = failed ? undefined : entitiesOf(answer, request);
  if (!failed && answer.extensions)
    run.context.tally.extensions = { ...run.context.tally.extensions, ...answer.extensions };
  if (request.rewrites) entities?.forEach(request.rewrites.entity);
  if (entities && !failed && answer.errors.length === 0) return entities;

  if (!failed) run.received.push(...answer.errors.slice(0, run.maxErrors + 1));
  const { byEntity, general } = sortErrors(failed ? [] : answer.errors, representations !== undefined);
  const whyNothingCame = (): LocatedError['error'] =>
    failed
      ? answer
      : (answer.errors[0] ?? subgraphUnavailable(subgraph, new Error('Wrong number of entities')));
  const whole = entities ? undefined : whyNothingCame();

  const marker = nextMarker(run);
  const losses = new Map<number, LocatedError['error']>();
  const marked = Array.from({ length: representations?.length ?? 1 }, (_, index) => {
    const entity = entities?.[index];
    const loss = isDataObject(entity) ? undefined : (byEntity.get(index)?.[0]?.error ?? whole);
    if (loss) losses.set(index, loss);
    return loss || byEntity.has(index) ? { ...(isDataObject(entity) && entity), [marker]: index } : entity;
  });
  const unplaced = entities ? general : [];
  for (const path of at)
    run.failures.push({ subgraph, query, at: path, marker, errors: byEntity, losses, unplaced });
  return marked;
}
