# Production settings, on top of the local file:
#
#   docker compose -p orrery -f infra/docker-compose.yml -f infra/docker-compose.production.yml up -d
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
    volumes: ['gateway-secret:/run/gateway:ro']
    secrets: [service-secret]

  registry:
    environment:
      <<: *registry-environment
      ORRERY_PRODUCTION: 'on'
      ORRERY_REGISTRY_GATEWAY_TOKEN: ''
      ORRERY_REGISTRY_GATEWAY_TOKEN_FILE: /run/gateway/token
    volumes: ['registry-secrets:/run/registry:ro', 'gateway-secret:/run/gateway:ro']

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
    volumes: ['registry-secrets:/run/registry', 'gateway-secret:/run/gateway']

  auth:
    environment:
      <<: *subgraph-environment
      AUTH_DATABASE_PASSWORD: ${AUTH_DATABASE_PASSWORD:-}
      AUTH_DATABASE_PASSWORD_FILE: /run/secrets/auth-password
    secrets: [service-secret, auth-password]

  auth-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${AUTH_DATABASE_PASSWORD:-}' }
    secrets: [{ source: auth-password, target: password }]

  planets:
    environment:
      <<: *subgraph-environment
      PLANETS_DATABASE_PASSWORD: ${PLANETS_DATABASE_PASSWORD:-}
      PLANETS_DATABASE_PASSWORD_FILE: /run/secrets/planets-password
    secrets: [service-secret, planets-password]

  planets-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${PLANETS_DATABASE_PASSWORD:-}' }
    secrets: [{ source: planets-password, target: password }]

  satellites:
    environment:
      <<: *subgraph-environment
      SATELLITES_DATABASE_PASSWORD: ${SATELLITES_DATABASE_PASSWORD:-}
      SATELLITES_DATABASE_PASSWORD_FILE: /run/secrets/satellites-password
    secrets: [service-secret, satellites-password]

  satellites-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${SATELLITES_DATABASE_PASSWORD:-}' }
    secrets: [{ source: satellites-password, target: password }]

  articles:
    environment:
      <<: *subgraph-environment
      ARTICLES_DATABASE_PASSWORD: ${ARTICLES_DATABASE_PASSWORD:-}
      ARTICLES_DATABASE_PASSWORD_FILE: /run/secrets/articles-password
    secrets: [service-secret, articles-password]

  articles-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${ARTICLES_DATABASE_PASSWORD:-}' }
    secrets: [{ source: articles-password, target: password }]

  comments:
    environment:
      <<: *subgraph-environment
      COMMENTS_DATABASE_PASSWORD: ${COMMENTS_DATABASE_PASSWORD:-}
      COMMENTS_DATABASE_PASSWORD_FILE: /run/secrets/comments-password
    secrets: [service-secret, comments-password]

  comments-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${COMMENTS_DATABASE_PASSWORD:-}' }
    secrets: [{ source: comments-password, target: password }]

  tools:
    environment:
      <<: *registry-environment
      AUTH_DATABASE_PASSWORD: ${AUTH_DATABASE_PASSWORD:-}
      AUTH_DATABASE_PASSWORD_FILE: /run/secrets/auth-password
      PLANETS_DATABASE_PASSWORD: ${PLANETS_DATABASE_PASSWORD:-}
      PLANETS_DATABASE_PASSWORD_FILE: /run/secrets/planets-password
      SATELLITES_DATABASE_PASSWORD: ${SATELLITES_DATABASE_PASSWORD:-}
      SATELLITES_DATABASE_PASSWORD_FILE: /run/secrets/satellites-password
      ARTICLES_DATABASE_PASSWORD: ${ARTICLES_DATABASE_PASSWORD:-}
      ARTICLES_DATABASE_PASSWORD_FILE: /run/secrets/articles-password
      COMMENTS_DATABASE_PASSWORD: ${COMMENTS_DATABASE_PASSWORD:-}
      COMMENTS_DATABASE_PASSWORD_FILE: /run/secrets/comments-password
    volumes: ['registry-secrets:/run/registry:ro']
    secrets: [auth-password, planets-password, satellites-password, articles-password, comments-password]

volumes:
  registry-secrets: {}
  gateway-secret: {}

# Compose needs a file for each, so one that comes from its variable gets an empty one.
secrets:
  service-secret: { file: '${ORRERY_SERVICE_SECRET_FILE:-./no-secret}' }
  registry-token: { file: '${ORRERY_REGISTRY_TOKEN_FILE:-./no-secret}' }
  registry-password: { file: '${REGISTRY_DATABASE_PASSWORD_FILE:-./no-secret}' }
  auth-password: { file: '${AUTH_DATABASE_PASSWORD_FILE:-./no-secret}' }
  planets-password: { file: '${PLANETS_DATABASE_PASSWORD_FILE:-./no-secret}' }
  satellites-password: { file: '${SATELLITES_DATABASE_PASSWORD_FILE:-./no-secret}' }
  articles-password: { file: '${ARTICLES_DATABASE_PASSWORD_FILE:-./no-secret}' }
  comments-password: { file: '${COMMENTS_DATABASE_PASSWORD_FILE:-./no-secret}' }
