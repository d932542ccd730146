federation_version: =2.9.0
subgraphs:
  auth:
    routing_url: ${env.AUTH_URL:-http://127.0.0.1:4001/graphql}
    schema:
      file: ../node_modules/orrery/dist/services/auth/schema.graphql
  profiles:
    routing_url: ${env.PROFILES_URL:-http://127.0.0.1:4002/graphql}
    schema:
      file: ../services/profiles/schema.graphql
  articles:
    routing_url: ${env.ARTICLES_URL:-http://127.0.0.1:4003/graphql}
    schema:
      file: ../services/articles/schema.graphql
