import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { composeSupergraph } from '@orrery/supergraph';
import {
  isLoopback,
  refuseLoopback,
  type ListedSubgraph,
  type SubgraphConfig,
} from '@orrery/supergraph/config';
import { warning } from '../graph/report.ts';
import type { Edits } from '../project/edits.ts';
import type { Project } from '../project/project.ts';
import { listedServices } from '../project/services.ts';
import { addressOf, unknownUrl } from './gather-subgraphs.ts';

/** The supergraph for Kubernetes, with the addresses in `orrery.env` as the other edits leave it. */
export async function clusterSupergraph(
  project: Project,
  listed: ListedSubgraph[],
  subgraphs: readonly SubgraphConfig[],
  edits: Edits,
): Promise<Edits> {
  const folder = join(project.root, 'infra', 'kubernetes');
  const settings = join(folder, 'orrery.env');
  if (!existsSync(settings)) return new Map();
  const env = parseEnv(edits.get(settings) ?? readTextFile(settings));
  const addresses = listed.map((subgraph) => addressOf(subgraph, env));

  const ours = new Set(listedServices(project, listed).map(({ name }) => name));
  const unusable = addresses.filter(({ routingUrl }) => routingUrl === unknownUrl || isLoopback(routingUrl));
  const forgotten = unusable.filter(({ name }) => ours.has(name));
  refuseLoopback(forgotten, `Its address belongs in ${settings}.`);
  if (forgotten[0]) throw new Failure(`${settings} must set ${forgotten[0].unsetVariable}.`);

  // Working against another team's subgraph on this machine must not wait for a cluster to be set up.
  const lacking = [
    ...unusable.map(
      ({ name, unsetVariable }) => `${unsetVariable ?? `a real address of ${name}`} in orrery.env`,
    ),
    ...listed
      .filter(({ name }) => !subgraphs.some((each) => each.name === name))
      .map(({ name }) => `the schema of ${name}`),
  ];
  if (lacking.length > 0) {
    warning(`infra/kubernetes/supergraph.graphql is not updated: it needs ${lacking.join(', ')}.`);
    return new Map();
  }
  const inCluster = subgraphs.map((subgraph) => ({
    ...subgraph,
    ...addresses.find(({ name }) => name === subgraph.name),
  }));
  return new Map([[join(folder, 'supergraph.graphql'), await composeSupergraph(inCluster)]]);
}
