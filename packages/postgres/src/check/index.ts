export { checkMigrations, type MigrationFinding } from './check-migrations.ts';
