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
    secrets: [auth-password, planets-password, satellites-password, articles-password, comments-password]

# Compose needs a file for each, so one that comes from its variable gets an empty one.
secrets:
  service-secret: { file: '${ORRERY_SERVICE_SECRET_FILE:-./no-secret}' }
  auth-password: { file: '${AUTH_DATABASE_PASSWORD_FILE:-./no-secret}' }
  planets-password: { file: '${PLANETS_DATABASE_PASSWORD_FILE:-./no-secret}' }
  satellites-password: { file: '${SATELLITES_DATABASE_PASSWORD_FILE:-./no-secret}' }
  articles-password: { file: '${ARTICLES_DATABASE_PASSWORD_FILE:-./no-secret}' }
  comments-password: { file: '${COMMENTS_DATABASE_PASSWORD_FILE:-./no-secret}' }
