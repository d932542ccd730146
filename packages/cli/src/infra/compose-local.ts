import { posix } from 'node:path';
import { settingName } from '@orrery/runtime/settings';
import { stringify } from 'yaml';
import type { Deployed, Deployment } from './deployment.ts';
import { block } from './yaml-text.ts';

const healthy = (name: string): string => `${name}: { condition: service_healthy }`;

const databaseSettings = ({ name }: Deployed): string[] => [
  `${settingName(name, 'DATABASE_URL')}: postgres://${name}@${name}-db/${name}`,
  `${settingName(name, 'DATABASE_PASSWORD')}: local-${name}`,
];

function imageOf(deployment: Deployment, name: string): string {
  return `\${IMAGE_PREFIX:-${deployment.name}}-${name}:\${${settingName(name, 'TAG')}:-latest}`;
}

function serviceEntries(deployment: Deployment, service: Deployed): string {
  const { name, database, outside } = service;
  const networks = ['graph', ...(database ? [`${name}-data`] : []), ...(outside ? ['outside'] : [])];
  const own = `
  ${name}:
    <<: *orrery
    image: ${imageOf(deployment, name)}
    command: [serve, ${name}]
    environment:${block(['<<: *subgraph-environment', ...(database ? databaseSettings(service) : [])], 6)}
    networks: [${networks.join(', ')}]
`;
  if (!database) return own;
  return `${own}    depends_on:\n      ${healthy(`${name}-db`)}\n${databaseEntry(deployment, name)}`;
}

function databaseEntry({ volumePrefix }: Deployment, name: string): string {
  return `
  ${name}-db:
    <<: *postgres
    environment: { POSTGRES_USER: ${name}, POSTGRES_PASSWORD: local-${name} }
    networks: [${name}-data]
    volumes: ['${volumePrefix}${name}:/var/lib/postgresql']
`;
}

const registry: Deployed = { name: 'registry', database: true, outside: true };

export function localCompose(deployment: Deployment): string {
  const { services, volumePrefix, member = '' } = deployment;
  const infra = posix.join(member, 'infra');
  const stored = [registry, ...services].filter(({ database }) => database);
  const urls = services.map(({ name }) => `${settingName(name, 'URL')}: http://${name}:4000/graphql`);
  return `# The graph on one host:
#
#   docker compose -f infra/docker-compose.yml up
#
# The passwords here are for local use. docker-compose.production.yml replaces them.
# "orrery new" and "orrery generate" add and remove services here, and keep your changes.

x-orrery: &orrery
  build:
    context: ${infra.replaceAll(/[^/]+/g, '..')}
    dockerfile: ${stringify(`${infra}/Dockerfile`, { lineWidth: 0 }).trim()}
  env_file: settings.env
  restart: unless-stopped
  read_only: true
  # Where a service keeps uploads while it answers their request.
  tmpfs: ['/tmp:size=1g,mode=1777']
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  stop_grace_period: 15s
  logging: &logging
    driver: json-file
    options: { max-size: 20m, max-file: '3' }

x-urls: &urls${block(urls, 2)}

x-identity: &identity
  ORRERY_AUTH_TOKENS: \${ORRERY_AUTH_TOKENS:-}
  ORRERY_OIDC_ISSUER: \${ORRERY_OIDC_ISSUER:-}
  ORRERY_OIDC_AUDIENCE: \${ORRERY_OIDC_AUDIENCE:-}
  ORRERY_OIDC_ADMIN_CLAIM: \${ORRERY_OIDC_ADMIN_CLAIM:-}
  ORRERY_OIDC_ADMIN_VALUE: \${ORRERY_OIDC_ADMIN_VALUE:-}

x-subgraph-environment: &subgraph-environment
  <<: [*urls, *identity]
  ORRERY_SERVICE_SECRET: \${ORRERY_SERVICE_SECRET:-local-secret-that-production-refuses}

x-postgres: &postgres
  image: postgres:18-bookworm
  restart: unless-stopped
  shm_size: 256mb
  logging: *logging
  healthcheck:
    # Over TCP, since the server that sets up a new volume listens only on its socket.
    # With no role it would ask as root, and the server would log a FATAL each time.
    test: [CMD-SHELL, 'pg_isready --host=127.0.0.1 --username="$$POSTGRES_USER"']
    interval: 3s
    start_period: 60s

services:
  gateway:
    <<: *orrery
    image: ${imageOf(deployment, 'gateway')}
    command: [gateway]
    environment:
      <<: [*urls, *identity]
      ORRERY_SERVICE_SECRET: \${ORRERY_SERVICE_SECRET:-local-secret-that-production-refuses}
      ORRERY_EXPLORER: 'on'
      ORRERY_REGISTRY_URL: http://registry:4000
      ORRERY_REGISTRY_TOKEN: local-gateway-token
      # What it starts from while the registry is down.
      ORRERY_LAST_GOOD_SUPERGRAPH: /var/lib/orrery/supergraph.graphql
    ports: ['127.0.0.1:4000:4000']
    networks: [outside, graph]
    volumes: ['${volumePrefix}gateway:/var/lib/orrery']
    depends_on:${block(
      [registry, ...services].map(({ name }) => healthy(name)),
      6,
    )}

  # It is filled from the schemas in its image. To publish from other machines, give it a port.
  registry:
    <<: *orrery
    image: ${imageOf(deployment, 'registry')}
    command: [registry, --seed]
    environment:
      <<: *urls
      ORRERY_REGISTRY_TOKEN: \${ORRERY_REGISTRY_TOKEN:-local-registry-token}
      ORRERY_REGISTRY_GATEWAY_TOKEN: local-gateway-token
      ${databaseSettings(registry).join('\n      ')}
    networks: [outside, graph, registry-data]
    depends_on:
      ${healthy('registry-db')}
${databaseEntry(deployment, 'registry')}${services.map((service) => serviceEntries(deployment, service)).join('')}
  # For \`run --rm tools publish\`, \`backup\`, \`admin\` and the like. It is not started by \`up\`.
  tools:
    <<: *orrery
    image: ${imageOf(deployment, 'tools')}
    profiles: [tools]
    restart: 'no'
    healthcheck: { disable: true }
    command: [--help]
    environment:
      ORRERY_REGISTRY_URL: http://registry:4000
      ORRERY_REGISTRY_TOKEN: \${ORRERY_REGISTRY_TOKEN:-local-registry-token}${block(stored.flatMap(databaseSettings), 6)}
    networks: [graph, ${stored.map(({ name }) => `${name}-data`).join(', ')}]
    depends_on:${block(
      stored.map(({ name }) => healthy(`${name}-db`)),
      6,
    )}

# A service reaches other hosts only if it is on \`outside\`, and each database shares a network with its service alone.
networks:${block(['outside: {}', 'graph: { internal: true }', ...stored.map(({ name }) => `${name}-data: { internal: true }`)], 2)}

volumes:${block(
    [{ name: 'gateway' }, ...stored].map(({ name }) => `${volumePrefix}${name}: {}`),
    2,
  )}
`;
}
