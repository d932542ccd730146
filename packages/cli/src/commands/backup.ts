import { once } from 'node:events';
import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { writeBackup } from '@orrery/postgres/backup';
import { codeOf, Failure, reasonOf } from '@orrery/runtime/failure';
import { printProgress } from '../backup-progress.ts';
import { isLocated, openDatabases } from '../databases.ts';
import { migrationsIn } from '../migrations.ts';
import type { Project } from '../project/project.ts';
import { REGISTRY } from '../project/registry-place.ts';
import { listedServices } from '../project/services.ts';

/** A service is listed after those that it refers to, and has to be read before them. */
function databasesOf(project: Project, dataDir: string): string[] {
  const services = listedServices(project)
    .filter(({ hasDatabase }) => hasDatabase)
    .map(({ name }) => name)
    .toReversed();
  if (!isLocated(REGISTRY, dataDir)) return services;
  if (services.some((name) => isLocated(name, dataDir))) return [...services, REGISTRY];
  console.error("Only the registry is backed up: no service's database is set, or in the data directory.");
  return [REGISTRY];
}

function whyNotWritten(error: unknown, file: string): string {
  const folder = dirname(resolve(file));
  const code = Object(error).syscall === 'open' && codeOf(error);
  if (code === 'EACCES') return `this user may not write to ${folder}.`;
  if (code === 'EROFS')
    return `${folder} is read-only. In a container, mount a folder with -v, and name a file in it.`;
  return reasonOf(error);
}

export async function backup(
  project: Project,
  given: string | undefined,
  options: { dataDir: string },
): Promise<void> {
  const file = given ?? `orrery-${new Date().toISOString().replaceAll(/[-:]|\.\d+/g, '')}.backup`;
  if (existsSync(file)) throw new Failure(`${file} already exists.`);
  const services = databasesOf(project, options.dataDir);
  if (services.length === 0) throw new Failure('No service of this project has a database.');
  await using databases = await openDatabases(services, options);

  const draft = `${file}.${process.pid}.partial`;
  try {
    const urls = new Map(services.map((name) => [name, databases.urls.get(name) ?? '']));
    // It holds password hashes and the private signing key.
    const output = createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
    await once(output, 'open');
    await writeBackup(urls, migrationsIn(project), output, printProgress());
    await rename(draft, file);
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    throw new Failure(`No backup was written: ${whyNotWritten(error, file)}`);
  }
  console.log(`Wrote ${file}`);
}
