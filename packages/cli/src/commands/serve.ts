import { pathToFileURL } from 'node:url';
import { Failure } from '@orrery/runtime/failure';
import { listSubgraphs } from '@orrery/supergraph/config';
import { configModuleSetting, setDefaults, subgraphUrls } from '../environment.ts';
import { usePrebuiltKit } from '../prebuilt.ts';
import { supergraphConfigFile, type Project } from '../project/project.ts';
import type { Service } from '../project/services.ts';

export interface ServeOptions {
  port?: number;
}

/** The subgraph runs in this process, so that signals reach it. */
export async function serve(
  project: Project,
  { name, entry }: Service,
  options: ServeOptions,
): Promise<void> {
  const subgraphs = listSubgraphs(supergraphConfigFile(project)).flatMap((subgraph) => {
    try {
      return { name: subgraph.name, routingUrl: subgraph.routingUrl(process.env) };
    } catch (error) {
      // The service itself names any URL that it needs and lacks.
      if (error instanceof Failure) return [];
      throw error;
    }
  });
  setDefaults(subgraphUrls(subgraphs));
  setDefaults(configModuleSetting(project, 'gateway'));
  if (name === 'auth') setDefaults(configModuleSetting(project, name));

  if (options.port) process.env.ORRERY_PORT = String(options.port);
  const listed = subgraphs.find((subgraph) => subgraph.name === name);
  if (listed) setDefaults({ ORRERY_PORT: new URL(listed.routingUrl).port });

  await usePrebuiltKit(project.installation);
  await import(pathToFileURL(entry).href);
}
