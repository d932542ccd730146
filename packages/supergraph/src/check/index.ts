export { baselineOf, readBaseline, type Baseline } from './baseline.ts';
export { checkSupergraph, type CheckReport } from './check.ts';
export type { SchemaChange, Use } from './changes.ts';
export type { Evidence, FindEvidence } from './verdicts.ts';
export { isSameSchema, notServed, resolvedByOthers } from './comparisons.ts';
export { operationsIn } from './broken-operations.ts';
export { readOperations } from './read-operations.ts';
