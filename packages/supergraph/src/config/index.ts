// Apart from the package's main entry, so that reading the list does not load the composer.
export { findSchemaFile } from './find-schema-file.ts';
export { listSubgraphs, type ListedSubgraph, type SchemaSource } from './list-subgraphs.ts';
export { isLoopback, refuseLoopback } from './loopback.ts';
export { readSupergraphConfig, type SubgraphConfig } from './read-config.ts';
