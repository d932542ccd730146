import { restoreBackup, verifyBackup } from '@orrery/postgres/backup';
import { printProgress } from '../backup-progress.ts';
import { openDatabases } from '../databases.ts';
import type { Installation } from '../installation.ts';
import { migrationsIn } from '../migrations.ts';

export async function restore(
  installation: Installation,
  file: string,
  { dataDir }: { dataDir: string },
): Promise<void> {
  const migrationsOf = migrationsIn(installation);

  console.error(`Checking ${file}`);
  const { createdAt, databases: entries } = await verifyBackup(file, migrationsOf);
  const services = entries.map(({ service }) => service);
  await using databases = await openDatabases(services, { dataDir, create: true });
  await restoreBackup(file, databases.urls, migrationsOf, printProgress());
  console.log(`Restored ${services.join(', ')} as of ${createdAt}`);
}
