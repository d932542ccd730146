import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chown, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Failure } from '@orrery/runtime/failure';
import type { Account } from './account.ts';
import type { Binaries } from './binaries.ts';

export const SUPERUSER = 'postgres';
const MAJOR_VERSION = '18';
const STAGING_PREFIX = 'initdb-';

/** Everything that PostgreSQL's programs need to work on one cluster. */
export interface Cluster {
  home: string;
  account: Account | undefined;
  binaries: Binaries;
  durable: boolean;
}

export function clusterPath(home: string): string {
  return join(home, 'cluster');
}

/** The user's PG* variables and locale are meant for other servers, and can stop this one starting. */
export function programOptions({ home, account }: Cluster): Partial<Account> & {
  cwd: string;
  env: NodeJS.ProcessEnv;
} {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(PG|LC_|LANG)/.test(name));
  return { ...account, cwd: home, env: { ...Object.fromEntries(inherited), LC_ALL: 'C' } };
}

/** Creates the cluster unless it is there, and returns its superuser's password. */
export async function prepareCluster(cluster: Cluster): Promise<string> {
  const path = clusterPath(cluster.home);
  const passwordFile = join(cluster.home, 'password');
  if (!existsSync(path)) {
    const password = randomBytes(32).toString('base64url');
    await writeFile(passwordFile, password, { mode: 0o600, flush: cluster.durable });
    await createCluster(cluster, password);
    return password;
  }

  const { uid } = await stat(path);
  const runsAs = cluster.account?.uid ?? process.getuid?.() ?? uid;
  if (uid !== runsAs) {
    throw new Failure(
      `${path} belongs to uid ${uid}, but PostgreSQL runs as uid ${runsAs}. Change its owner.`,
    );
  }
  const version = await readPart(join(path, 'PG_VERSION'));
  if (version !== MAJOR_VERSION) {
    throw new Failure(`${path} was made by PostgreSQL ${version}, and this Orrery has ${MAJOR_VERSION}.`);
  }
  return readPart(passwordFile);
}

async function readPart(file: string): Promise<string> {
  if (!existsSync(file)) throw new Failure(`The data directory is damaged: ${file} is missing.`);
  return (await readFile(file, 'utf8')).trim();
}

/** The cluster gets its name only when it is whole, so an interrupted initdb is simply done again. */
async function createCluster(cluster: Cluster, password: string): Promise<void> {
  const { home, account, binaries, durable } = cluster;
  const staging = await mkdtemp(join(home, STAGING_PREFIX));
  const passwordFile = `${staging}.password`;
  await writeFile(passwordFile, password, { mode: 0o600 });
  if (account) {
    await Promise.all([staging, passwordFile].map((path) => chown(path, account.uid, account.gid)));
  }

  const args = [
    `--pgdata=${staging}`,
    `--username=${SUPERUSER}`,
    `--pwfile=${passwordFile}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    // Text search and pg_trgm still ask the C library what a letter is.
    ...(process.platform === 'linux' ? ['--lc-ctype=C.UTF-8'] : []),
    ...(durable ? [] : ['--no-sync']),
  ];
  try {
    await promisify(execFile)(binaries.initdb, args, programOptions(cluster));
    await rename(staging, clusterPath(home));
  } catch (cause) {
    const reason = cause instanceof Error && 'stderr' in cause && cause.stderr ? cause.stderr : cause;
    throw new Failure(`Cannot create the PostgreSQL cluster: ${String(reason).trim()}`, { cause });
  } finally {
    await removeStaging(home);
  }
}

async function removeStaging(home: string): Promise<void> {
  const names = (await readdir(home)).filter((name) => name.startsWith(STAGING_PREFIX));
  // The initdb of a killed run may still be writing, which must not fail this one.
  await Promise.allSettled(names.map((name) => rm(join(home, name), { recursive: true, maxRetries: 3 })));
}
