import type { Log, Route } from '@orrery/runtime';
import { readNamedOperations, type NamedOperation } from '@orrery/supergraph/operations';
import { metadataPaths, metadataRoute } from './mcp/authorization.ts';
import { createCatalogue } from './named/catalogue.ts';
import type { GatewayContext } from './operate/gateway-context.ts';
import type { Graph } from './operate/graph.ts';
import { restRoutes } from './rest/rest-routes.ts';

/** REST and MCP: the ways in for named operations. */
export interface NamedEndpoints {
  readonly operations: readonly NamedOperation[];
  readonly findRoute: (path: string) => Route | undefined;
  /** Logs each operation that does not fit. */
  checkAgainst(graph: Graph): void;
}

export async function openNamedEndpoints(gateway: GatewayContext, log: Log): Promise<NamedEndpoints> {
  const { ORRERY_OPERATIONS: folder, ORRERY_MCP: hasMcp } = gateway.settings;
  const catalogue = createCatalogue(
    folder ? await readNamedOperations(folder) : [],
    !!gateway.config.contract,
    log,
  );
  const findRest = folder || gateway.config.rest.routes?.length ? restRoutes(gateway, catalogue) : undefined;
  // The SDK is loaded for the first agent.
  const mcp: Route = async (exchange) =>
    (await import('./mcp/serve-mcp.ts')).serveMcp(gateway, catalogue, exchange);
  const own = new Map(hasMcp ? [['/mcp', mcp]] : []);
  if (hasMcp && gateway.config.providers.length > 0)
    for (const path of metadataPaths) own.set(path, metadataRoute(gateway));
  return {
    operations: catalogue.all,
    findRoute: (path) => own.get(path) ?? findRest?.(path),
    checkAgainst: (graph) => void catalogue.fitting(graph),
  };
}
