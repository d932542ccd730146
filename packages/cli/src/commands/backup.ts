import { once } from 'node:events';
import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { writeBackup } from '@orrery/postgres/backup';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readSupergraphConfig } from '@orrery/supergraph/config';
import { printProgress } from '../backup-progress.ts';
import { openDatabases } from '../databases.ts';
import { type Installation, serviceNames, supergraphConfigFile } from '../installation.ts';
import { migrationsIn } from '../migrations.ts';

export async function backup(
  installation: Installation,
  given: string | undefined,
  options: { dataDir: string },
): Promise<void> {
  const file = given ?? `orrery-${new Date().toISOString().replaceAll(/[-:]|\.\d+/g, '')}.backup`;
  if (existsSync(file)) throw new Failure(`${file} already exists.`);
  const ours = serviceNames(installation);
  const listed = readSupergraphConfig(supergraphConfigFile(installation), process.env).map(
    ({ name }) => name,
  );
  // A service is listed after those that it refers to, and has to be read before them.
  const services = listed.filter((name) => ours.includes(name)).toReversed();
  await using databases = await openDatabases(services, options);

  const draft = `${file}.${process.pid}.partial`;
  try {
    const urls = new Map(services.map((name) => [name, databases.urls.get(name) ?? '']));
    // It holds password hashes and the private signing key.
    const output = createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
    await once(output, 'open');
    await writeBackup(urls, migrationsIn(installation), output, printProgress());
    await rename(draft, file);
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    throw new Failure(`No backup was written: ${reasonOf(error)}`);
  }
  console.log(`Wrote ${file}`);
}
