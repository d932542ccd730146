export { restoreBackup, verifyBackup, type MigrationsOf } from './restore-backup.ts';
export type { Progress } from './session.ts';
export { writeBackup } from './write-backup.ts';
