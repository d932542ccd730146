import { settingName } from '@orrery/runtime/settings';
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
  return `${own}    depends_on:
      ${healthy(`${name}-db`)}

  ${name}-db:
    <<: *postgres
    environment: { POSTGRES_USER: ${name}, POSTGRES_PASSWORD: local-${name} }
    networks: [${name}-data]
    volumes: ['${deployment.volumePrefix}${name}:/var/lib/postgresql']
`;
}

export function localCompose(deployment: Deployment): string {
  const { services, volumePrefix } = deployment;
  const stored = services.filter(({ database }) => database);
  const urls = services.map(({ name }) => `${settingName(name, 'URL')}: http://${name}:4000/graphql`);
  return `# The graph on one host:
#
#   docker compose -f infra/docker-compose.yml up
#
# The passwords here are for local use. docker-compose.production.yml replaces them.
# "orrery new" and "orrery generate" add and remove services here, and keep your changes.

x-orrery: &orrery
  build:
    context: ..
    dockerfile: infra/Dockerfile
  env_file: settings.env
  restart: unless-stopped
  read_only: true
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
      ORRERY_EXPLORER: 'on'
    ports: ['127.0.0.1:4000:4000']
    networks: [outside, graph]
    depends_on:${block(
      services.map(({ name }) => healthy(name)),
      6,
    )}
${services.map((service) => serviceEntries(deployment, service)).join('')}
  # For \`run --rm tools backup\`, \`restore\` and \`admin\`. It is not started by \`up\`.
  tools:
    <<: *orrery
    image: ${imageOf(deployment, 'tools')}
    profiles: [tools]
    restart: 'no'
    healthcheck: { disable: true }
    command: [--help]
    environment:${block(stored.flatMap(databaseSettings), 6)}
    networks: [${stored.map(({ name }) => `${name}-data`).join(', ')}]
    depends_on:${block(
      stored.map(({ name }) => healthy(`${name}-db`)),
      6,
    )}

# A service reaches other hosts only if it is on \`outside\`, and each database shares a network with its service alone.
networks:${block(['outside: {}', 'graph: { internal: true }', ...stored.map(({ name }) => `${name}-data: { internal: true }`)], 2)}

volumes:${block(
    stored.map(({ name }) => `${volumePrefix}${name}: {}`),
    2,
  )}
`;
}
