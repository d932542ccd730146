export { restoreBackup, verifyBackup } from './restore-backup.ts';
export type { MigrationsOf, Progress } from './session.ts';
export { writeBackup } from './write-backup.ts';
