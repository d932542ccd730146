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

x-registry-environment: &registry-environment
  ORRERY_REGISTRY_TOKEN: ${ORRERY_REGISTRY_TOKEN:-}
  ORRERY_REGISTRY_TOKEN_FILE: /run/registry/token
  REGISTRY_DATABASE_PASSWORD: ${REGISTRY_DATABASE_PASSWORD:-}
  REGISTRY_DATABASE_PASSWORD_FILE: /run/registry/password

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
      ORRERY_SERVICE_SECRET: ${ORRERY_SERVICE_SECRET:-}
      ORRERY_SERVICE_SECRET_FILE: /run/secrets/service-secret
      ORRERY_REGISTRY_TOKEN: ''
      ORRERY_REGISTRY_TOKEN_FILE: /run/gateway/token
    volumes: ['events-gateway-secret:/run/gateway:ro']
    secrets: [service-secret]

  registry:
    environment:
      <<: *registry-environment
      ORRERY_PRODUCTION: 'on'
      ORRERY_REGISTRY_GATEWAY_TOKEN: ''
      ORRERY_REGISTRY_GATEWAY_TOKEN_FILE: /run/gateway/token
    volumes: ['events-registry-secrets:/run/registry:ro', 'events-gateway-secret:/run/gateway:ro']

  # It starts before all that needs the registry's secrets, so it is what makes those that you have not given.
  registry-db:
    entrypoint:
      - sh
      - -c
      - |
        provide() { if [ -s "$$2" ]; then cp "$$2" "$$1"; elif [ ! -s "$$1" ]; then od -An -N24 -tx1 /dev/urandom | tr -d ' \n' > "$$1"; fi; chmod 644 "$$1"; }
        provide /run/registry/password /run/secrets/registry-password
        provide /run/registry/token /run/secrets/registry-token
        provide /run/gateway/token
        export POSTGRES_PASSWORD="$${POSTGRES_PASSWORD:-$$(tr -d '\r\n' < /run/registry/password)}"
        exec docker-entrypoint.sh postgres
    environment: { POSTGRES_PASSWORD: '${REGISTRY_DATABASE_PASSWORD:-}' }
    secrets: [registry-password, registry-token]
    volumes: ['events-registry-secrets:/run/registry', 'events-gateway-secret:/run/gateway']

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
      <<: *registry-environment
      EVENTS_DATABASE_PASSWORD: ${EVENTS_DATABASE_PASSWORD:-}
      EVENTS_DATABASE_PASSWORD_FILE: /run/secrets/events-password
    volumes: ['events-registry-secrets:/run/registry:ro']
    secrets: [events-password]

volumes:
  events-registry-secrets: {}
  events-gateway-secret: {}

# Compose needs a file for each, so one that comes from its variable gets an empty one.
secrets:
  service-secret: { file: '${ORRERY_SERVICE_SECRET_FILE:-./no-secret}' }
  registry-token: { file: '${ORRERY_REGISTRY_TOKEN_FILE:-./no-secret}' }
  registry-password: { file: '${REGISTRY_DATABASE_PASSWORD_FILE:-./no-secret}' }
  events-password: { file: '${EVENTS_DATABASE_PASSWORD_FILE:-./no-secret}' }
