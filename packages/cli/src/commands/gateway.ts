import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { configModuleSetting, isSet, operationsFolderOf, setDefaults } from '../environment.ts';
import { buildExplorer } from '../explorer.ts';
import { gatewayEntry } from '../installation.ts';
import { DEFAULT_PORT, GATEWAY_ADMIN_OFFSET, HIGHEST_PORT } from '../ports.ts';
import { usePrebuiltKit } from '../prebuilt.ts';
import { ownConfigFile, supergraphConfigFile, type Project } from '../project/project.ts';
import { findRegistry } from '../registry/connect.ts';

export interface GatewayOptions {
  supergraph?: string;
  port?: number;
}

/** The gateway runs in this process, so that signals reach it. */
export async function gateway(project: Project, options: GatewayOptions): Promise<void> {
  const { installation } = project;
  const { env } = process;
  if (options.supergraph) env.ORRERY_SUPERGRAPH = options.supergraph;
  if (options.port) env.ORRERY_PORT = String(options.port);
  const isOtherGraph =
    isSet('ORRERY_SUPERGRAPH') &&
    dirname(resolve(env.ORRERY_SUPERGRAPH ?? '')) !== dirname(ownConfigFile(project));
  setDefaults({
    ORRERY_OPERATIONS: operationsFolderOf(project, { isOtherGraph }) ?? 'off',
    ORRERY_SUPERGRAPH: findRegistry()?.supergraphUrl ?? supergraphConfigFile(project),
    ORRERY_PORT: String(DEFAULT_PORT),
    ...configModuleSetting(project, 'gateway'),
  });

  // A wrong ORRERY_PORT is left for the gateway, which names every wrong setting at once.
  const port = Number(env.ORRERY_PORT);
  if (Number.isInteger(port) && port > 0 && port + GATEWAY_ADMIN_OFFSET <= HIGHEST_PORT) {
    setDefaults({ ORRERY_ADMIN_PORT: String(port + GATEWAY_ADMIN_OFFSET) });
  }

  if (env.ORRERY_EXPLORER && env.ORRERY_EXPLORER !== 'off') await buildExplorer(installation);
  await usePrebuiltKit(installation);
  await import(pathToFileURL(gatewayEntry(installation)).href);
}
