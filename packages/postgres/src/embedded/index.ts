export { type EmbeddedPostgres, prepareEmbeddedPostgres } from './server.ts';
export { stopOrphanedPostgres } from './orphan.ts';
export type { Postmaster } from './postmaster.ts';
export { onSparePort } from './spare-port.ts';
