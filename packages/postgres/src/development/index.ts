export { editedMigrations } from './applied-migrations.ts';
export { prepareDrafts, type Undone } from './draft-migrations.ts';
export { resetDatabase } from './reset-database.ts';
