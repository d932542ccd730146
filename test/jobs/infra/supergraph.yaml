subgraphs:
  { office: { routing_url: 'http://127.0.0.1:1', schema: { file: ../services/office/schema.graphql } } }
