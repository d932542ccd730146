import { pathToFileURL } from 'node:url';
import { readSupergraphConfig } from '@orrery/supergraph/config';
import { setDefaults, subgraphUrls } from '../environment.ts';
import { gatewayEntry, type Installation, supergraphConfigFile } from '../installation.ts';
import { DEFAULT_PORT, GATEWAY_ADMIN_OFFSET, HIGHEST_PORT } from '../ports.ts';

export interface GatewayOptions {
  supergraph?: string;
  port?: number;
}

/** The gateway runs in this process, so that signals reach it. */
export async function gateway(installation: Installation, options: GatewayOptions): Promise<void> {
  const { env } = process;
  if (options.supergraph) env.ORRERY_SUPERGRAPH = options.supergraph;
  if (options.port) env.ORRERY_PORT = String(options.port);
  setDefaults({ ORRERY_SUPERGRAPH: supergraphConfigFile(installation), ORRERY_PORT: String(DEFAULT_PORT) });

  // A wrong ORRERY_PORT is left for the gateway, which names every wrong setting at once.
  const port = Number(env.ORRERY_PORT);
  if (Number.isInteger(port) && port > 0 && port + GATEWAY_ADMIN_OFFSET <= HIGHEST_PORT) {
    setDefaults({ ORRERY_ADMIN_PORT: String(port + GATEWAY_ADMIN_OFFSET) });
  }

  // Only the YAML being served says where its auth subgraph is. Ours may be about another graph.
  const source = env.ORRERY_SUPERGRAPH ?? '';
  if (/\.ya?ml$/i.test(source) && !/^https?:/i.test(source)) {
    setDefaults(subgraphUrls(readSupergraphConfig(source, env)));
  }

  await import(pathToFileURL(gatewayEntry(installation)).href);
}
