import { settingName } from '@orrery/runtime/settings';
import type { Deployed, Deployment } from './deployment.ts';
import { block } from './yaml-text.ts';

const passwordOf = (name: string): string => settingName(name, 'DATABASE_PASSWORD');

const passwordSettings = (name: string): string[] => [
  `${passwordOf(name)}: \${${passwordOf(name)}:-}`,
  `${passwordOf(name)}_FILE: /run/secrets/${name}-password`,
];

function serviceEntries({ name, database }: Deployed): string {
  const own = `
  ${name}:
    environment:${block(['<<: *subgraph-environment', ...(database ? passwordSettings(name) : [])], 6)}
    secrets: [service-secret${database ? `, ${name}-password` : ''}]
`;
  if (!database) return own;
  return `${own}
  ${name}-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '\${${passwordOf(name)}:-}' }
    secrets: [{ source: ${name}-password, target: password }]
`;
}

export function productionCompose({ name: project, services, volumePrefix }: Deployment): string {
  const stored = services.filter(({ database }) => database).map(({ name }) => name);
  const secret = (name: string, variable: string): string =>
    `${name}: { file: '\${${variable}_FILE:-./no-secret}' }`;
  const secrets = [
    secret('service-secret', 'ORRERY_SERVICE_SECRET'),
    secret('registry-token', 'ORRERY_REGISTRY_TOKEN'),
    ...['registry', ...stored].map((name) => secret(`${name}-password`, passwordOf(name))),
  ];
  const [ofRegistry, ofGateway] = [
    `${volumePrefix}registry-secrets:/run/registry`,
    `${volumePrefix}gateway-secret:/run/gateway`,
  ];
  return `# Production settings, on top of the local file:
#
#   docker compose -p ${project} -f infra/docker-compose.yml -f infra/docker-compose.production.yml up -d
#
# Each secret comes from its variable, or from the file that the variable with _FILE names.

x-subgraph-environment: &subgraph-environment
  ORRERY_PRODUCTION: 'on'
  ORRERY_DEMO_DATA: 'off'
  ORRERY_SERVICE_SECRET: \${ORRERY_SERVICE_SECRET:-}
  ORRERY_SERVICE_SECRET_FILE: /run/secrets/service-secret

x-registry-environment: &registry-environment
  ORRERY_REGISTRY_TOKEN: \${ORRERY_REGISTRY_TOKEN:-}
  ORRERY_REGISTRY_TOKEN_FILE: /run/registry/token
  REGISTRY_DATABASE_PASSWORD: \${REGISTRY_DATABASE_PASSWORD:-}
  REGISTRY_DATABASE_PASSWORD_FILE: /run/registry/password

# A volume keeps the password that it was created with, so a wrong one has to be refused before that.
x-postgres: &postgres
  entrypoint:
    - sh
    - -c
    - |
      export POSTGRES_PASSWORD="$\${POSTGRES_PASSWORD:-$$(tr -d '\\r\\n' < /run/secrets/password)}"
      case "$$POSTGRES_PASSWORD" in '' | local-*) echo "The $$POSTGRES_USER database needs a password of its own." >&2; exit 1 ;; esac
      exec docker-entrypoint.sh postgres

services:
  gateway:
    environment:
      ORRERY_PRODUCTION: 'on'
      ORRERY_EXPLORER: \${ORRERY_EXPLORER:-off}
      ORRERY_CORS_ORIGINS: \${ORRERY_CORS_ORIGINS:-}
      ORRERY_TRUSTED_PROXIES: \${ORRERY_TRUSTED_PROXIES:-}
      ORRERY_SERVICE_SECRET: \${ORRERY_SERVICE_SECRET:-}
      ORRERY_SERVICE_SECRET_FILE: /run/secrets/service-secret
      ORRERY_REGISTRY_TOKEN: ''
      ORRERY_REGISTRY_TOKEN_FILE: /run/gateway/token
    volumes: ['${ofGateway}:ro']
    secrets: [service-secret]

  registry:
    environment:
      <<: *registry-environment
      ORRERY_PRODUCTION: 'on'
      ORRERY_REGISTRY_GATEWAY_TOKEN: ''
      ORRERY_REGISTRY_GATEWAY_TOKEN_FILE: /run/gateway/token
    volumes: ['${ofRegistry}:ro', '${ofGateway}:ro']

  # It starts before all that needs the registry's secrets, so it is what makes those that you have not given.
  registry-db:
    entrypoint:
      - sh
      - -c
      - |
        provide() { if [ -s "$$2" ]; then cp "$$2" "$$1"; elif [ ! -s "$$1" ]; then od -An -N24 -tx1 /dev/urandom | tr -d ' \\n' > "$$1"; fi; chmod 644 "$$1"; }
        provide /run/registry/password /run/secrets/registry-password
        provide /run/registry/token /run/secrets/registry-token
        provide /run/gateway/token
        export POSTGRES_PASSWORD="$\${POSTGRES_PASSWORD:-$$(tr -d '\\r\\n' < /run/registry/password)}"
        exec docker-entrypoint.sh postgres
    environment: { POSTGRES_PASSWORD: '\${REGISTRY_DATABASE_PASSWORD:-}' }
    secrets: [registry-password, registry-token]
    volumes: ['${ofRegistry}', '${ofGateway}']
${services.map(serviceEntries).join('')}
  tools:
    environment:${block(['<<: *registry-environment', ...stored.flatMap(passwordSettings)], 6)}
    volumes: ['${ofRegistry}:ro']
    secrets: [${stored.map((name) => `${name}-password`).join(', ')}]

volumes:
  ${volumePrefix}registry-secrets: {}
  ${volumePrefix}gateway-secret: {}

# Compose needs a file for each, so one that comes from its variable gets an empty one.
secrets:${block(secrets, 2)}
`;
}
