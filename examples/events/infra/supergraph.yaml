# The demo's subgraphs belong to other teams, so only their addresses are here. `npm start` runs the last two.
federation_version: =2.9.0
subgraphs:
  auth:
    schema:
      subgraph_url: ${env.AUTH_URL:-http://127.0.0.1:4001/graphql}
  planets:
    schema:
      subgraph_url: ${env.PLANETS_URL:-http://127.0.0.1:4002/graphql}
  satellites:
    schema:
      subgraph_url: ${env.SATELLITES_URL:-http://127.0.0.1:4003/graphql}
  articles:
    schema:
      subgraph_url: ${env.ARTICLES_URL:-http://127.0.0.1:4004/graphql}
  comments:
    schema:
      subgraph_url: ${env.COMMENTS_URL:-http://127.0.0.1:4005/graphql}
  events:
    routing_url: ${env.EVENTS_URL:-http://127.0.0.1:4101/graphql}
    schema:
      file: ../services/events/schema.graphql
  weather:
    routing_url: ${env.WEATHER_URL:-http://127.0.0.1:4102/graphql}
    schema:
      file: ../services/weather/schema.graphql
