import { restoreBackup, verifyBackup } from '@orrery/postgres/backup';
import { printProgress } from '../backup-progress.ts';
import { openDatabases } from '../databases.ts';
import { migrationsIn } from '../migrations.ts';
import type { Project } from '../project/project.ts';

export async function restore(
  project: Project,
  file: string,
  { dataDir }: { dataDir: string },
): Promise<void> {
  const migrationsOf = migrationsIn(project);

  console.error(`Checking ${file}`);
  const manifest = await verifyBackup(file, migrationsOf);
  const services = manifest.databases.map(({ service }) => service);
  await using databases = await openDatabases(services, { dataDir, create: true });
  await restoreBackup(file, manifest, databases.urls, migrationsOf, printProgress());
  console.log(`Restored ${services.join(', ')} as of ${manifest.createdAt}`);
}
