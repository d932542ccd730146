# The graph on one host:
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
  EVENTS_URL: http://events:4000/graphql
  WEATHER_URL: http://weather:4000/graphql

x-identity: &identity
  ORRERY_AUTH_TOKENS: ${ORRERY_AUTH_TOKENS:-}
  ORRERY_OIDC_ISSUER: ${ORRERY_OIDC_ISSUER:-}
  ORRERY_OIDC_AUDIENCE: ${ORRERY_OIDC_AUDIENCE:-}
  ORRERY_OIDC_ADMIN_CLAIM: ${ORRERY_OIDC_ADMIN_CLAIM:-}
  ORRERY_OIDC_ADMIN_VALUE: ${ORRERY_OIDC_ADMIN_VALUE:-}

x-subgraph-environment: &subgraph-environment
  <<: [*urls, *identity]
  ORRERY_SERVICE_SECRET: ${ORRERY_SERVICE_SECRET:-local-secret-that-production-refuses}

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
    image: ${IMAGE_PREFIX:-events}-gateway:${GATEWAY_TAG:-latest}
    command: [gateway]
    environment:
      <<: [*urls, *identity]
      ORRERY_SERVICE_SECRET: ${ORRERY_SERVICE_SECRET:-local-secret-that-production-refuses}
      ORRERY_EXPLORER: 'on'
      ORRERY_REGISTRY_URL: http://registry:4000
      ORRERY_REGISTRY_TOKEN: local-gateway-token
      # What it starts from while the registry is down.
      ORRERY_LAST_GOOD_SUPERGRAPH: /var/lib/orrery/supergraph.graphql
    ports: ['127.0.0.1:4000:4000']
    networks: [outside, graph]
    volumes: ['events-gateway:/var/lib/orrery']
    depends_on:
      registry: { condition: service_healthy }
      events: { condition: service_healthy }
      weather: { condition: service_healthy }

  # It is filled from the schemas in its image. To publish from other machines, give it a port.
  registry:
    <<: *orrery
    image: ${IMAGE_PREFIX:-events}-registry:${REGISTRY_TAG:-latest}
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
    volumes: ['events-registry:/var/lib/postgresql']

  events:
    <<: *orrery
    image: ${IMAGE_PREFIX:-events}-events:${EVENTS_TAG:-latest}
    command: [serve, events]
    environment:
      <<: *subgraph-environment
      EVENTS_DATABASE_URL: postgres://events@events-db/events
      EVENTS_DATABASE_PASSWORD: local-events
    networks: [graph, events-data, outside]
    depends_on:
      events-db: { condition: service_healthy }

  events-db:
    <<: *postgres
    environment: { POSTGRES_USER: events, POSTGRES_PASSWORD: local-events }
    networks: [events-data]
    volumes: ['events-events:/var/lib/postgresql']

  weather:
    <<: *orrery
    image: ${IMAGE_PREFIX:-events}-weather:${WEATHER_TAG:-latest}
    command: [serve, weather]
    environment:
      <<: *subgraph-environment
    networks: [graph, outside]

  # For `run --rm tools publish`, `backup`, `admin` and the like. It is not started by `up`.
  tools:
    <<: *orrery
    image: ${IMAGE_PREFIX:-events}-tools:${TOOLS_TAG:-latest}
    profiles: [tools]
    restart: 'no'
    healthcheck: { disable: true }
    command: [--help]
    environment:
      ORRERY_REGISTRY_URL: http://registry:4000
      ORRERY_REGISTRY_TOKEN: ${ORRERY_REGISTRY_TOKEN:-local-registry-token}
      REGISTRY_DATABASE_URL: postgres://registry@registry-db/registry
      REGISTRY_DATABASE_PASSWORD: local-registry
      EVENTS_DATABASE_URL: postgres://events@events-db/events
      EVENTS_DATABASE_PASSWORD: local-events
    networks: [graph, registry-data, events-data]
    depends_on:
      registry-db: { condition: service_healthy }
      events-db: { condition: service_healthy }

# A service reaches other hosts only if it is on `outside`, and each database shares a network with its service alone.
networks:
  outside: {}
  graph: { internal: true }
  registry-data: { internal: true }
  events-data: { internal: true }

volumes:
  events-gateway: {}
  events-registry: {}
  events-events: {}
