import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { settingName } from '@orrery/runtime/settings';
import { isLoopback, refuseLoopback, type ListedSubgraph } from '@orrery/supergraph/config';
import type { Edits } from '../project/edits.ts';
import type { Project } from '../project/project.ts';
import { listedServices } from '../project/services.ts';
import { warning } from '../terminal.ts';
import { addressOf, unknownUrl } from './gather-subgraphs.ts';

/** Finds now what the registry would refuse to seed in a cluster, with `orrery.env` as the other edits leave it. */
export function checkClusterAddresses(project: Project, listed: ListedSubgraph[], edits: Edits): void {
  const settings = join(project.root, 'infra', 'kubernetes', 'orrery.env');
  if (!existsSync(settings)) return;
  const env = parseEnv(edits.get(settings) ?? readTextFile(settings));
  const ours = new Set(listedServices(project, listed).map(({ name }) => name));

  for (const subgraph of listed) {
    const address = addressOf(subgraph, env);
    if (address.routingUrl !== unknownUrl && !isLoopback(address.routingUrl)) continue;
    const [variable] = subgraph.urlVariables;
    const advice = variable
      ? `Set ${address.unsetVariable ?? variable} in ${settings}.`
      : `Write its URL as \${env.${settingName(subgraph.name, 'URL')}:-…}, so that ${settings} can set it.`;
    // Working against another team's subgraph on this machine must not wait for a cluster to be set up.
    if (!ours.has(subgraph.name)) {
      warning(`${subgraph.name} has no address for Kubernetes. ${advice}`);
      continue;
    }
    refuseLoopback([address], advice);
    throw new Failure(`${subgraph.name} has no address for Kubernetes. ${advice}`);
  }
}
