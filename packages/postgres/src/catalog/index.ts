export type { ColumnInfo, IndexInfo, TableInfo } from './read-catalog.ts';
export { scratchServer, type ScratchServer } from './scratch-server.ts';
