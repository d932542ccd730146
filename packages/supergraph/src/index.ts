export { composeSupergraph } from './compose.ts';
export { readSupergraphConfig, type SubgraphConfig } from './config.ts';
export { loadSchema, loadSubgraphs } from './load-schema.ts';
export { CompositionFailure } from './composition-failure.ts';
export { apiSchemaOf } from './api-schema.ts';
