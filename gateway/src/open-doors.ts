import type { Log, Route } from '@orrery/runtime';
import { readNamedOperations, type NamedOperation } from '@orrery/supergraph/operations';
import { metadataPaths, metadataRoute } from './mcp/authorization.ts';
import { createCatalogue } from './named/catalogue.ts';
import type { FrontDesk } from './operate/front-desk.ts';
import type { Graph } from './operate/graph.ts';
import { restRoutes } from './rest/rest-routes.ts';

/** REST and MCP: the ways in for named operations. */
export interface Doors {
  readonly operations: readonly NamedOperation[];
  readonly findRoute: (path: string) => Route | undefined;
  /** Logs each operation that does not fit. */
  checkAgainst(graph: Graph): void;
}

export async function openDoors(desk: FrontDesk, log: Log): Promise<Doors> {
  const { ORRERY_OPERATIONS: folder, ORRERY_MCP: hasMcp } = desk.settings;
  const catalogue = createCatalogue(
    folder ? await readNamedOperations(folder) : [],
    !!desk.config.contract,
    log,
  );
  const findRest = folder || desk.config.rest.routes?.length ? restRoutes(desk, catalogue) : undefined;
  // The SDK is loaded for the first agent.
  const mcp: Route = async (exchange) =>
    (await import('./mcp/serve-mcp.ts')).serveMcp(desk, catalogue, exchange);
  const own = new Map(hasMcp ? [['/mcp', mcp]] : []);
  if (hasMcp && desk.config.providers.length > 0)
    for (const path of metadataPaths) own.set(path, metadataRoute(desk));
  return {
    operations: catalogue.all,
    findRoute: (path) => own.get(path) ?? findRest?.(path),
    checkAgainst: (graph) => void catalogue.fitting(graph),
  };
}
