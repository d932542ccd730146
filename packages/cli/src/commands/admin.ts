import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openDatabases } from '../databases.ts';
import { type Installation, serviceEntry } from '../installation.ts';
import { readPassword } from '../read-password.ts';

export interface CreateAdminOptions {
  username: string;
  email: string;
  name?: string;
  dataDir: string;
}

export interface RotateKeysOptions {
  revoke?: boolean;
  dataDir: string;
}

/** The accounts are the auth service's, so its own code does the work, in a process of its own. */
async function runAuthCommand(
  installation: Installation,
  command: string,
  dataDir: string,
  input: object,
): Promise<void> {
  await using databases = await openDatabases(['auth'], { dataDir });
  const child = spawn(process.execPath, [serviceEntry(installation, 'auth')], {
    env: { ...process.env, ORRERY_SERVICE_COMMAND: command, AUTH_DATABASE_URL: databases.urls.get('auth') },
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  // If it ends before reading, its exit code says so.
  child.stdin.on('error', () => undefined).end(JSON.stringify(input));
  await once(child, 'exit');
  if (child.exitCode !== 0) process.exitCode = 1;
}

export async function createAdmin(
  installation: Installation,
  { dataDir, ...account }: CreateAdminOptions,
): Promise<void> {
  await runAuthCommand(installation, 'create-admin', dataDir, { ...account, password: await readPassword() });
}

export function rotateKeys(
  installation: Installation,
  { dataDir, revoke }: RotateKeysOptions,
): Promise<void> {
  return runAuthCommand(installation, 'rotate-keys', dataDir, { revoke });
}
