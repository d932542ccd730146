import { pathToFileURL } from 'node:url';
import { readSupergraphConfig } from '@orrery/supergraph/config';
import { setDefaults, subgraphUrls } from '../environment.ts';
import { type Installation, serviceEntry, supergraphConfigFile } from '../installation.ts';

export interface ServeOptions {
  port?: number;
}

/** The subgraph runs in this process, so that signals reach it. */
export async function serve(installation: Installation, name: string, options: ServeOptions): Promise<void> {
  const subgraphs = readSupergraphConfig(supergraphConfigFile(installation), process.env);
  setDefaults(subgraphUrls(subgraphs));

  if (options.port) process.env.ORRERY_PORT = String(options.port);
  const listed = subgraphs.find((subgraph) => subgraph.name === name);
  if (listed) setDefaults({ ORRERY_PORT: new URL(listed.routingUrl).port });

  await import(pathToFileURL(serviceEntry(installation, name)).href);
}
