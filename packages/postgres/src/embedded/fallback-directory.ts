import { chmod, mkdir } from 'node:fs/promises';
import { Failure } from '@orrery/runtime/failure';
import { type Account, canEnter } from './account.ts';

/** Where root keeps what PostgreSQL's account could not reach otherwise. It must outlive a reboot. */
export const DEFAULT_FALLBACK_DIRECTORY = '/var/lib/orrery';

export async function createFallbackDirectory(path: string, account: Account): Promise<void> {
  const advice = 'Set ORRERY_FALLBACK_DIR to a lasting folder that every user can enter.';
  try {
    // Only a folder made here is opened up; one that was there keeps its permissions.
    if (await mkdir(path, { recursive: true })) await chmod(path, 0o755);
  } catch (cause) {
    throw new Failure(`Cannot create ${path} for PostgreSQL. ${advice}`, { cause });
  }
  if (!(await canEnter(account, path))) {
    throw new Failure(`PostgreSQL runs as uid ${account.uid}, which cannot enter ${path}. ${advice}`);
  }
}
