import { reasonOf } from '@orrery/runtime';
import { ApiError } from '@orrery/subgraph';
import { refuseLoopback } from '@orrery/supergraph';
import { baselineOf, checkSupergraph, isSameSchema, type SchemaChange } from '@orrery/supergraph/check';
import type { Registry } from '../context.ts';
import type { Options } from '../inputs.ts';
import type { Action, Graph, Outcome, Published, Revision } from '../models.ts';
import { insertVersion, readGraph } from '../store/versions.ts';
import { findInUse } from './in-use.ts';
import { requireServed, shownUrl } from './introspect-subgraph.ts';
import { findEvidence } from './usage.ts';

/** What one subgraph is to become. `origin` names its schema in errors. */
export type Proposal = Omit<Revision, 'version' | 'action'> & { readonly origin?: string | undefined };

interface Request {
  readonly action: Action;
  readonly by: string;
  readonly options: Options;
  /** Called again if another publish lands first. */
  propose(graph: Graph | undefined): Promise<Proposal[]>;
  /** Throws if these breaking changes must not pass, although nothing uses them. */
  allowUnused?(coordinates: string[]): Promise<void>;
}

export const isPublished = <Each extends Proposal>(each: Each): each is Each & Published =>
  each.url !== null && each.sdl !== null;

export const latestOf = (graph: Graph | undefined, name: string): Revision | undefined =>
  graph?.revisions.find((each) => each.name === name);

async function changesNothing(
  { url, sdl }: Pick<Proposal, 'url' | 'sdl'>,
  latest: Revision | undefined,
): Promise<boolean> {
  if (latest?.url !== url) return false;
  return sdl === null || latest.sdl === null ? sdl === latest.sdl : isSameSchema(sdl, latest.sdl);
}

/** Those of the proposals that differ from what the graph has. */
export async function changing<Each extends Pick<Proposal, 'name' | 'url' | 'sdl'>>(
  proposals: readonly Each[],
  graph: Graph | undefined,
): Promise<Each[]> {
  const same = await Promise.all(proposals.map((each) => changesNothing(each, latestOf(graph, each.name))));
  return proposals.filter((_, index) => !same[index]);
}

function addressChange({ name, url }: Published, latest: Revision | undefined): SchemaChange | [] {
  if (latest?.url === url) return [];
  return {
    coordinate: name,
    message: `Subgraph '${name}' ${latest?.url ? `moved from ${shownUrl(latest.url)} to` : 'was added at'} ${shownUrl(url)}`,
  };
}

function requireRealAddresses(proposals: readonly Published[]): void {
  try {
    refuseLoopback(
      proposals.map(({ name, url }) => ({ name, routingUrl: url })),
      "If it really runs on the gateways' machine, add --allow-loopback.",
    );
  } catch (error) {
    throw new ApiError('BAD_USER_INPUT', reasonOf(error));
  }
}

/** Gives undefined, with nothing written, if another publish landed while this one was checked. */
async function attempt(registry: Registry, request: Request): Promise<Outcome | undefined> {
  const { action, by, options } = request;
  const graph = await readGraph(registry.db);
  const version = graph?.version ?? null;
  const proposals = await changing(await request.propose(graph), graph);
  if (proposals.length === 0) return { status: 'UNCHANGED', version, report: null };
  const published = proposals.filter(isPublished);
  if (registry.state.settings.ORRERY_PRODUCTION && !options.allowLoopback)
    requireRealAddresses(published.filter(({ name, url }) => latestOf(graph, name)?.url !== url));

  const others =
    graph?.revisions
      .filter(({ name }) => !proposals.some((each) => each.name === name))
      .filter(isPublished) ?? [];
  const subgraphs = [...others.map((each) => ({ ...each, origin: `version ${each.version}` })), ...published];
  if (subgraphs.length === 0) throw new ApiError('CONFLICT', 'A graph cannot lose its last subgraph.');
  const { report: checked, supergraph } = await checkSupergraph(
    subgraphs.map(({ name, url, sdl, origin }) => ({ name, routingUrl: url, schema: { sdl, origin } })),
    graph && baselineOf(graph.supergraph, { isOurs: true }),
    {
      accept: options.accept,
      findEvidence: (coordinates, scope) =>
        findEvidence(registry, coordinates, { ...scope, windowS: options.windowS }),
      inUse: await findInUse(
        registry,
        subgraphs.map(({ name }) => name),
        options.windowS,
      ),
    },
  );
  if (!checked.ok || !supergraph) return { status: 'REFUSED', version, report: checked };
  await request.allowUnused?.(
    checked.breaking.flatMap(({ verdict, coordinate }) => (verdict === 'unused' ? coordinate : [])),
  );
  if (options.ask) await Promise.all(published.map((each) => requireServed(each, options.headers)));

  const addresses = (isNew: boolean): SchemaChange[] =>
    published.flatMap((each) =>
      !latestOf(graph, each.name)?.url === isNew ? addressChange(each, latestOf(graph, each.name)) : [],
    );
  const report = {
    ...checked,
    dangerous: [...addresses(false), ...checked.dangerous],
    safe: [...addresses(true), ...checked.safe],
  };
  const { breaking, dangerous, safe, notes } = report;
  const { author = null, message = null } = options;
  const next = {
    action,
    by,
    author,
    message,
    supergraph,
    changes: { breaking, dangerous, safe, notes },
  };
  const number = await insertVersion(registry.db, graph?.version, next, proposals);
  return number === undefined ? undefined : { status: 'PUBLISHED', version: number, report };
}

/**
 * The one way in which the graph changes. Composing is too slow to hold a lock for, so whoever finds that
 * another has published meanwhile starts again from the winner's graph. Each such round has a winner, so all get through.
 */
export function changeGraph(registry: Registry, request: Request): Promise<Outcome> {
  return registry.state.inTurn(async () => {
    for (;;) {
      const outcome = await attempt(registry, request);
      if (outcome) return outcome;
    }
  });
}
