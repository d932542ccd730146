# Lets the subgraphs reach an identity provider, whose keys each fetches for itself. Add it as the last -f.
networks:
  graph: { internal: false }
