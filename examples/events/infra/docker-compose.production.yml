# Production settings, on top of the local file:
#
#   docker compose -p events -f infra/docker-compose.yml -f infra/docker-compose.production.yml up -d
#
# Each secret comes from its variable, or from the file that the variable with _FILE names.

x-subgraph-environment: &subgraph-environment
  ORRERY_PRODUCTION: 'on'
  ORRERY_DEMO_DATA: 'off'
  ORRERY_SERVICE_SECRET: ${ORRERY_SERVICE_SECRET:-}
  ORRERY_SERVICE_SECRET_FILE: /run/secrets/service-secret

# A volume keeps the password that it was created with, so a wrong one has to be refused before that.
x-postgres: &postgres
  entrypoint:
    - sh
    - -c
    - |
      export POSTGRES_PASSWORD="$${POSTGRES_PASSWORD:-$$(tr -d '\r\n' < /run/secrets/password)}"
      case "$$POSTGRES_PASSWORD" in '' | local-*) echo "The $$POSTGRES_USER database needs a password of its own." >&2; exit 1 ;; esac
      exec docker-entrypoint.sh postgres

services:
  gateway:
    environment:
      ORRERY_PRODUCTION: 'on'
      ORRERY_EXPLORER: ${ORRERY_EXPLORER:-off}
      ORRERY_CORS_ORIGINS: ${ORRERY_CORS_ORIGINS:-}
      ORRERY_TRUSTED_PROXIES: ${ORRERY_TRUSTED_PROXIES:-}

  events:
    environment:
      <<: *subgraph-environment
      EVENTS_DATABASE_PASSWORD: ${EVENTS_DATABASE_PASSWORD:-}
      EVENTS_DATABASE_PASSWORD_FILE: /run/secrets/events-password
    secrets: [service-secret, events-password]

  events-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${EVENTS_DATABASE_PASSWORD:-}' }
    secrets: [{ source: events-password, target: password }]

  weather:
    environment:
      <<: *subgraph-environment
    secrets: [service-secret]

  tools:
    environment:
      EVENTS_DATABASE_PASSWORD: ${EVENTS_DATABASE_PASSWORD:-}
      EVENTS_DATABASE_PASSWORD_FILE: /run/secrets/events-password
    secrets: [events-password]

# Compose needs a file for each, so one that comes from its variable gets an empty one.
secrets:
  service-secret: { file: '${ORRERY_SERVICE_SECRET_FILE:-./no-secret}' }
  events-password: { file: '${EVENTS_DATABASE_PASSWORD_FILE:-./no-secret}' }
