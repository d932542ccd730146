# Orrery on one host, with the demo data:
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
  # Where a service keeps uploads while it answers their request.
  tmpfs: ['/tmp:size=1g,mode=1777']
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  stop_grace_period: 15s
  logging: &logging
    driver: json-file
    options: { max-size: 20m, max-file: '3' }

x-urls: &urls
  AUTH_URL: http://auth:4000/graphql
  PLANETS_URL: http://planets:4000/graphql
  SATELLITES_URL: http://satellites:4000/graphql
  ARTICLES_URL: http://articles:4000/graphql
  COMMENTS_URL: http://comments:4000/graphql

x-identity: &identity
  ORRERY_AUTH_TOKENS: ${ORRERY_AUTH_TOKENS:-}
  ORRERY_OIDC_ISSUER: ${ORRERY_OIDC_ISSUER:-}
  ORRERY_OIDC_AUDIENCE: ${ORRERY_OIDC_AUDIENCE:-}
  ORRERY_OIDC_ADMIN_CLAIM: ${ORRERY_OIDC_ADMIN_CLAIM:-}
  ORRERY_OIDC_ADMIN_VALUE: ${ORRERY_OIDC_ADMIN_VALUE:-}

x-subgraph-environment: &subgraph-environment
  <<: [*urls, *identity]
  ORRERY_DEMO_DATA: 'on'
  ORRERY_SERVICE_SECRET: local-secret-that-production-refuses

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
    image: ${IMAGE_PREFIX:-orrery}-gateway:${GATEWAY_TAG:-latest}
    command: [gateway]
    environment:
      <<: [*urls, *identity]
      ORRERY_SERVICE_SECRET: local-secret-that-production-refuses
      ORRERY_EXPLORER: 'on'
      ORRERY_REGISTRY_URL: http://registry:4000
      ORRERY_REGISTRY_TOKEN: local-gateway-token
      # What it starts from while the registry is down.
      ORRERY_LAST_GOOD_SUPERGRAPH: /var/lib/orrery/supergraph.graphql
    ports: ['127.0.0.1:4000:4000']
    networks: [outside, graph]
    volumes: ['gateway:/var/lib/orrery']
    depends_on:
      registry: { condition: service_healthy }
      auth: { condition: service_healthy }
      planets: { condition: service_healthy }
      satellites: { condition: service_healthy }
      articles: { condition: service_healthy }
      comments: { condition: service_healthy }

  # It is filled from the schemas in its image. To publish from other machines, give it a port.
  registry:
    <<: *orrery
    image: ${IMAGE_PREFIX:-orrery}-registry:${REGISTRY_TAG:-latest}
    command: [registry, --seed]
    environment:
      <<: *urls
      ORRERY_REGISTRY_TOKEN: ${ORRERY_REGISTRY_TOKEN:-local-registry-token}
      ORRERY_REGISTRY_GATEWAY_TOKEN: local-gateway-token
      REGISTRY_DATABASE_URL: postgres://registry@registry-db/registry
      REGISTRY_DATABASE_PASSWORD: local-registry
    networks: [outside, graph, registry-data]
    depends_on:
      registry-db: { condition: service_healthy }

  registry-db:
    <<: *postgres
    environment: { POSTGRES_USER: registry, POSTGRES_PASSWORD: local-registry }
    networks: [registry-data]
    volumes: ['registry:/var/lib/postgresql']

  auth:
    <<: *orrery
    image: ${IMAGE_PREFIX:-orrery}-auth:${AUTH_TAG:-latest}
    command: [serve, auth]
    environment:
      <<: *subgraph-environment
      AUTH_DATABASE_URL: postgres://auth@auth-db/auth
      AUTH_DATABASE_PASSWORD: local-auth
    networks: [graph, auth-data, outside]
    depends_on:
      auth-db: { condition: service_healthy }

  auth-db:
    <<: *postgres
    environment: { POSTGRES_USER: auth, POSTGRES_PASSWORD: local-auth }
    networks: [auth-data]
    volumes: ['auth:/var/lib/postgresql']

  planets:
    <<: *orrery
    image: ${IMAGE_PREFIX:-orrery}-planets:${PLANETS_TAG:-latest}
    command: [serve, planets]
    environment:
      <<: *subgraph-environment
      PLANETS_DATABASE_URL: postgres://planets@planets-db/planets
      PLANETS_DATABASE_PASSWORD: local-planets
    networks: [graph, planets-data]
    depends_on:
      planets-db: { condition: service_healthy }

  planets-db:
    <<: *postgres
    environment: { POSTGRES_USER: planets, POSTGRES_PASSWORD: local-planets }
    networks: [planets-data]
    volumes: ['planets:/var/lib/postgresql']

  satellites:
    <<: *orrery
    image: ${IMAGE_PREFIX:-orrery}-satellites:${SATELLITES_TAG:-latest}
    command: [serve, satellites]
    environment:
      <<: *subgraph-environment
      SATELLITES_DATABASE_URL: postgres://satellites@satellites-db/satellites
      SATELLITES_DATABASE_PASSWORD: local-satellites
    networks: [graph, satellites-data]
    depends_on:
      satellites-db: { condition: service_healthy }

  satellites-db:
    <<: *postgres
    environment: { POSTGRES_USER: satellites, POSTGRES_PASSWORD: local-satellites }
    networks: [satellites-data]
    volumes: ['satellites:/var/lib/postgresql']

  articles:
    <<: *orrery
    image: ${IMAGE_PREFIX:-orrery}-articles:${ARTICLES_TAG:-latest}
    command: [serve, articles]
    environment:
      <<: *subgraph-environment
      ARTICLES_DATABASE_URL: postgres://articles@articles-db/articles
      ARTICLES_DATABASE_PASSWORD: local-articles
    networks: [graph, articles-data]
    depends_on:
      articles-db: { condition: service_healthy }

  articles-db:
    <<: *postgres
    environment: { POSTGRES_USER: articles, POSTGRES_PASSWORD: local-articles }
    networks: [articles-data]
    volumes: ['articles:/var/lib/postgresql']

  comments:
    <<: *orrery
    image: ${IMAGE_PREFIX:-orrery}-comments:${COMMENTS_TAG:-latest}
    command: [serve, comments]
    environment:
      <<: *subgraph-environment
      COMMENTS_DATABASE_URL: postgres://comments@comments-db/comments
      COMMENTS_DATABASE_PASSWORD: local-comments
    networks: [graph, comments-data]
    depends_on:
      comments-db: { condition: service_healthy }

  comments-db:
    <<: *postgres
    environment: { POSTGRES_USER: comments, POSTGRES_PASSWORD: local-comments }
    networks: [comments-data]
    volumes: ['comments:/var/lib/postgresql']

  # For `run --rm tools publish`, `backup`, `admin` and the like. It is not started by `up`.
  tools:
    <<: *orrery
    image: ${IMAGE_PREFIX:-orrery}-tools:${TOOLS_TAG:-latest}
    profiles: [tools]
    restart: 'no'
    healthcheck: { disable: true }
    command: [--help]
    environment:
      ORRERY_REGISTRY_URL: http://registry:4000
      ORRERY_REGISTRY_TOKEN: ${ORRERY_REGISTRY_TOKEN:-local-registry-token}
      REGISTRY_DATABASE_URL: postgres://registry@registry-db/registry
      REGISTRY_DATABASE_PASSWORD: local-registry
      AUTH_DATABASE_URL: postgres://auth@auth-db/auth
      AUTH_DATABASE_PASSWORD: local-auth
      PLANETS_DATABASE_URL: postgres://planets@planets-db/planets
      PLANETS_DATABASE_PASSWORD: local-planets
      SATELLITES_DATABASE_URL: postgres://satellites@satellites-db/satellites
      SATELLITES_DATABASE_PASSWORD: local-satellites
      ARTICLES_DATABASE_URL: postgres://articles@articles-db/articles
      ARTICLES_DATABASE_PASSWORD: local-articles
      COMMENTS_DATABASE_URL: postgres://comments@comments-db/comments
      COMMENTS_DATABASE_PASSWORD: local-comments
    networks: [graph, registry-data, auth-data, planets-data, satellites-data, articles-data, comments-data]
    depends_on:
      registry-db: { condition: service_healthy }
      auth-db: { condition: service_healthy }
      planets-db: { condition: service_healthy }
      satellites-db: { condition: service_healthy }
      articles-db: { condition: service_healthy }
      comments-db: { condition: service_healthy }

# A service reaches other hosts only if it is on `outside`, and each database shares a network with its service alone.
networks:
  outside: {}
  graph: { internal: true }
  registry-data: { internal: true }
  auth-data: { internal: true }
  planets-data: { internal: true }
  satellites-data: { internal: true }
  articles-data: { internal: true }
  comments-data: { internal: true }

volumes:
  gateway: {}
  registry: {}
  auth: {}
  planets: {}
  satellites: {}
  articles: {}
  comments: {}
