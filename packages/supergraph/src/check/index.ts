export { baselineOf, readBaseline, type Baseline } from './baseline.ts';
export { checkSupergraph, type CheckReport } from './check.ts';
export type { SchemaChange } from './changes.ts';
export type { Evidence, EvidenceScope, FindEvidence } from './verdicts.ts';
export { invalidDocuments, isSameSchema, notServed, resolvedByOthers } from './comparisons.ts';
export { operationsIn } from './broken-operations.ts';
export { readOperations } from './read-operations.ts';
