import { Failure } from '@orrery/runtime/failure';
import { settingName } from '@orrery/runtime/settings';
import { readSupergraphConfig, type SubgraphConfig } from '@orrery/supergraph/config';
import { isSet } from '../environment.ts';
import {
  gatewayEntry,
  type Installation,
  serviceEntry,
  serviceNames,
  serviceSchema,
  supergraphConfigFile,
} from '../installation.ts';
import { GATEWAY_ADMIN_OFFSET, LAST_SUBGRAPH_OFFSET, originOf, POSTGRES_OFFSET } from '../ports.ts';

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
  services: ProcessPlan[];
  /** Every subgraph, ours and other people's, with the URL that it will really have. */
  subgraphs: SubgraphConfig[];
  /** Absent when the user has given every service a database. */
  postgres: { port: number; services: string[] } | undefined;
}

export function planGraph(installation: Installation, port: number): GraphPlan {
  const listed = readSupergraphConfig(supergraphConfigFile(installation), process.env);
  const folders = new Set(serviceNames(installation));
  const names = listed.map(({ name }) => name).filter((name) => folders.has(name));
  if (names.length > LAST_SUBGRAPH_OFFSET) {
    throw new Failure(
      `orrery up has ports for ${LAST_SUBGRAPH_OFFSET} services, and there are ${names.length}.`,
    );
  }

  const services = names.map((name, index) => {
    const adminOffset = 1 + names.length + index;
    const adminPort = adminOffset <= LAST_SUBGRAPH_OFFSET ? port + adminOffset : undefined;
    return { name, entry: serviceEntry(installation, name), port: port + 1 + index, adminPort };
  });

  const subgraphs = listed.map((subgraph) => {
    const { name } = subgraph;
    const service = services.find((candidate) => candidate.name === name);
    if (!service) return subgraph;
    // A service that has not started cannot be asked for its schema.
    const schema = 'url' in subgraph.schema ? { file: serviceSchema(installation, name) } : subgraph.schema;
    return { name, routingUrl: `${originOf(service.port)}/graphql`, schema };
  });

  const embedded = names.filter((name) => !isSet(settingName(name, 'DATABASE_URL')));
  return {
    url: `http://localhost:${port}/graphql`,
    gateway: {
      name: 'gateway',
      entry: gatewayEntry(installation),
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
