import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Failure } from '@orrery/runtime/failure';
import { openDatabases } from '../databases.ts';
import type { Project } from '../project/project.ts';
import { allServices } from '../project/services.ts';
import { readPassword } from '../read-password.ts';

export interface CreateAdminOptions {
  username: string;
  email: string;
  name?: string;
  dataDir: string;
}

export type SetPasswordOptions = Pick<CreateAdminOptions, 'username' | 'dataDir'>;

export interface RotateKeysOptions {
  revoke?: boolean;
  dataDir: string;
}

function authEntry(project: Project): string {
  const auth = allServices(project).find(({ name }) => name === 'auth');
  if (auth) return auth.entry;
  throw new Failure('This project runs no auth service, so it has no accounts or keys to manage.');
}

/** The accounts are the auth service's, so its own code does the work, in a process of its own. */
async function runAuthCommand(entry: string, command: string, dataDir: string, input: object): Promise<void> {
  await using databases = await openDatabases(['auth'], { dataDir });
  const child = spawn(process.execPath, [entry], {
    env: { ...process.env, ORRERY_SERVICE_COMMAND: command, AUTH_DATABASE_URL: databases.urls.get('auth') },
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  // If it ends before reading, its exit code says so.
  child.stdin.on('error', () => undefined).end(JSON.stringify(input));
  await once(child, 'exit');
  if (child.exitCode !== 0) process.exitCode = 1;
}

export async function createAdmin(
  project: Project,
  { dataDir, ...account }: CreateAdminOptions,
): Promise<void> {
  await runAuthCommand(authEntry(project), 'create-admin', dataDir, {
    ...account,
    password: await readPassword(),
  });
}

export async function setPassword(
  project: Project,
  { dataDir, username }: SetPasswordOptions,
): Promise<void> {
  await runAuthCommand(authEntry(project), 'set-password', dataDir, {
    username,
    password: await readPassword(),
  });
}

export function rotateKeys(project: Project, { dataDir, revoke }: RotateKeysOptions): Promise<void> {
  return runAuthCommand(authEntry(project), 'rotate-keys', dataDir, { revoke });
}
