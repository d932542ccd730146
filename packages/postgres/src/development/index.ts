export { editedMigrations } from './applied-migrations.ts';
export { resetDatabase } from './reset-database.ts';
