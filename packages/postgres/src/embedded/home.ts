import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readFile, readlink, realpath, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { type Account, canEnter } from './account.ts';
import { createFallbackDirectory } from './fallback-directory.ts';

/** Others may pass through to the cluster, which has its own owner, but may not look around. */
const PASS_THROUGH = 0o711;

/**
 * Makes the folder for the cluster, its password and its log, and returns where it really is. If
 * `account` cannot reach `directory`, as under root's home, that becomes a link into `fallback`.
 */
export async function prepareHome(
  directory: string,
  account: Account | undefined,
  fallback: string,
): Promise<string> {
  const existing = await findHome(directory);
  if (existing) {
    if (await canEnter(account, existing)) return existing;
    throw new Failure(
      `PostgreSQL runs as uid ${account?.uid}, which cannot enter ${existing}. ` +
        'Move the data directory to a place that every user can enter.',
    );
  }

  if (!account || (await canEnter(account, dirname(directory)))) {
    await mkdir(directory);
    await chmod(directory, PASS_THROUGH);
    return realpath(directory);
  }

  await createFallbackDirectory(fallback, account);
  const home = await mkdtemp(join(fallback, 'data-'));
  await chmod(home, PASS_THROUGH);
  await writeFile(join(home, 'origin'), directory);
  await symlink(home, directory);
  return realpath(home);
}

export async function findHome(directory: string): Promise<string | undefined> {
  const target = await readlink(directory).catch(() => undefined);
  if (!existsSync(directory)) {
    if (target === undefined) return undefined;
    throw new Failure(`${directory} links to ${target}, which is gone. Restore it, or remove the link.`);
  }
  const home = await realpath(directory);
  if (target !== undefined) await claimLinkedHome(home, directory);
  return home;
}

/** A copy of the link would share the original's databases, and take its server for an orphan. */
async function claimLinkedHome(home: string, directory: string): Promise<void> {
  const file = join(home, 'origin');
  const origin = await readFile(file, 'utf8').catch(() => undefined);
  if (origin === undefined || origin === directory) return;
  if ((await realpath(origin).catch(() => undefined)) === home) {
    throw new Failure(
      `${directory} links to ${home}, which belongs to ${origin}. Copy the data, not the link.`,
    );
  }
  await writeFile(file, directory);
}
