import { join } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { settingName } from '@orrery/runtime/settings';
import { readSupergraphConfig, type SubgraphConfig } from '@orrery/supergraph/config';
import { isSet } from '../environment.ts';
import { gatewayEntry } from '../installation.ts';
import { GATEWAY_ADMIN_OFFSET, LAST_SUBGRAPH_OFFSET, originOf, POSTGRES_OFFSET } from '../ports.ts';
import { supergraphConfigFile, type Project } from '../project/project.ts';
import { listedServices, type Service } from '../project/services.ts';

export interface ProcessPlan {
  name: string;
  entry: string;
  port: number;
  adminPort: number | undefined;
}

/** What `orrery up` will run, and where. */
export interface GraphPlan {
  /** The gateway's GraphQL URL, as shown to the user. */
  url: string;
  gateway: ProcessPlan & { adminPort: number };
  /** The list of subgraphs. */
  config: string;
  services: (ProcessPlan & Service)[];
  /** Every subgraph, ours and other people's, with the URL that it will really have. */
  subgraphs: SubgraphConfig[];
  /** Absent when no service needs it. */
  postgres: { port: number; services: string[] } | undefined;
}

export function planGraph(project: Project, port: number): GraphPlan {
  const config = supergraphConfigFile(project);
  const listed = readSupergraphConfig(config, process.env);
  const local = listedServices(project);
  if (local.length > LAST_SUBGRAPH_OFFSET) {
    throw new Failure(
      `orrery up has ports for ${LAST_SUBGRAPH_OFFSET} services, and there are ${local.length}.`,
    );
  }

  const services = local.map((service, index) => {
    const adminOffset = 1 + local.length + index;
    const adminPort = adminOffset <= LAST_SUBGRAPH_OFFSET ? port + adminOffset : undefined;
    return { ...service, port: port + 1 + index, adminPort };
  });

  const subgraphs = listed.map((subgraph) => {
    const { name } = subgraph;
    const service = services.find((candidate) => candidate.name === name);
    if (!service) return subgraph;
    // A service that has not started cannot be asked for its schema.
    const schema =
      'url' in subgraph.schema ? { file: join(service.folder, 'schema.graphql') } : subgraph.schema;
    return { name, routingUrl: `${originOf(service.port)}/graphql`, schema };
  });

  const embedded = local
    .filter(({ name, hasDatabase }) => hasDatabase && !isSet(settingName(name, 'DATABASE_URL')))
    .map(({ name }) => name);
  return {
    config,
    url: `http://localhost:${port}/graphql`,
    gateway: {
      name: 'gateway',
      entry: gatewayEntry(project.installation),
      port,
      adminPort: port + GATEWAY_ADMIN_OFFSET,
    },
    services,
    subgraphs,
    postgres: embedded.length > 0 ? { port: port + POSTGRES_OFFSET, services: embedded } : undefined,
  };
}

export interface PortUse {
  port: number;
  purpose: string;
}

export function portsOf({ gateway, services, postgres }: GraphPlan): PortUse[] {
  return [
    ...[gateway, ...services].flatMap(({ name, port, adminPort }) => [
      { port, purpose: name },
      ...(adminPort === undefined ? [] : [{ port: adminPort, purpose: `${name} admin` }]),
    ]),
    ...(postgres ? [{ port: postgres.port, purpose: 'PostgreSQL' }] : []),
  ];
}
