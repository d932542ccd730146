# The subgraphs of the graph, in Rover's format. `orrery up` starts those that have a folder in services/.
federation_version: =2.9.0
subgraphs:
  auth:
    routing_url: ${env.AUTH_URL:-http://127.0.0.1:4001/graphql}
    schema:
      file: ../services/auth/schema.graphql
  planets:
    routing_url: ${env.PLANETS_URL:-http://127.0.0.1:4002/graphql}
    schema:
      file: ../services/planets/schema.graphql
  satellites:
    routing_url: ${env.SATELLITES_URL:-http://127.0.0.1:4003/graphql}
    schema:
      file: ../services/satellites/schema.graphql
  articles:
    routing_url: ${env.ARTICLES_URL:-http://127.0.0.1:4004/graphql}
    schema:
      file: ../services/articles/schema.graphql
  comments:
    routing_url: ${env.COMMENTS_URL:-http://127.0.0.1:4005/graphql}
    schema:
      file: ../services/comments/schema.graphql
