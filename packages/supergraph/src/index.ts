export { composeSupergraph } from './compose.ts';
export { readSupergraphConfig, refuseLoopback, type SubgraphConfig } from './config/index.ts';
export { askSubgraph, loadSchema, loadSubgraphs } from './load-schema.ts';
export { CompositionFailure } from './composition-failure.ts';
export { subgraphSchemaOf } from './subgraph-schema.ts';
export { apiSchemaOf } from './api-schema.ts';
