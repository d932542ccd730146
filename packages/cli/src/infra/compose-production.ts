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

export function productionCompose({ name: project, services }: Deployment): string {
  const stored = services.filter(({ database }) => database).map(({ name }) => name);
  const secret = (name: string, variable: string): string =>
    `${name}: { file: '\${${variable}_FILE:-./no-secret}' }`;
  const secrets = [
    secret('service-secret', 'ORRERY_SERVICE_SECRET'),
    ...stored.map((name) => secret(`${name}-password`, passwordOf(name))),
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
${services.map(serviceEntries).join('')}
  tools:
    environment:${block(stored.flatMap(passwordSettings), 6)}
    secrets: [${stored.map((name) => `${name}-password`).join(', ')}]

# Compose needs a file for each, so one that comes from its variable gets an empty one.
secrets:${block(secrets, 2)}
`;
}
