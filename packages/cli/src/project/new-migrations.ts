import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isOwnMigration, readMigrations } from '@orrery/postgres';
import type { MigrationFinding } from '@orrery/postgres/check';
import { Failure } from '@orrery/runtime/failure';
import type { Service } from './services.ts';

export interface CheckedStatement extends Omit<MigrationFinding, 'migration'> {
  readonly file: string;
  /** Whether it fails the check. */
  readonly fails: boolean;
}

export interface MigrationsReport {
  readonly migrations: readonly CheckedStatement[];
  readonly notes: readonly string[];
}

interface Options {
  readonly since?: string | undefined;
  readonly accept?: readonly string[] | undefined;
}

function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

const mainBranches = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'HEAD'];

/** The commit that is taken to be running: the given one, or where this branch left the main one. */
function baseOf(folder: string, since: string | undefined): string | undefined {
  if (since === undefined)
    return mainBranches
      .values()
      .map((branch) => git(folder, 'merge-base', 'HEAD', branch))
      .find(Boolean);
  const commit = git(folder, 'rev-parse', '--verify', '--end-of-options', `${since}^{commit}`);
  if (!commit)
    throw new Failure(`--since must name a commit of this git repository, and "${since}" does not.`);
  return commit;
}

export const isAccepted = (coordinate: string, accept: readonly string[]): boolean =>
  accept.some((each) => `${coordinate}.`.startsWith(`${each}.`));

const nameOf = (file: string): string => file.replace(/\.sql$/i, '');

async function checkService(service: Service, { since, accept = [] }: Options): Promise<MigrationsReport> {
  const folder = join(service.folder, 'migrations');
  const notes: string[] = [];
  const migrations = readMigrations(folder, (message) => notes.push(`${message}.`));
  const names = migrations.map(({ name }) => name).filter(isOwnMigration);
  const base = baseOf(folder, since);
  const committed = base && git(folder, 'ls-tree', '-z', '--name-only', base, '.');
  const isKnown = !!committed || since !== undefined;
  const running = isKnown ? (committed ?? '').split('\0').map(nameOf) : names.slice(0, -1);
  const added = names.filter((name) => !running.includes(name));
  // A new service has no running version.
  if (added.length === 0 || added.length === names.length) return { migrations: [], notes };

  const { checkMigrations } = await import('@orrery/postgres/check');
  const findings = await checkMigrations(migrations, ({ name }) => added.includes(name));
  if (!isKnown && findings.length > 0)
    notes.push(
      `Git does not say which migrations of ${service.name} are new. Only the last was checked, and it fails nothing.`,
    );
  const files = readdirSync(folder);
  return {
    notes,
    migrations: findings.map(({ migration, ...finding }) => ({
      file: relative('.', join(folder, files.find((file) => nameOf(file) === migration) ?? migration)),
      ...finding,
      fails: isKnown && finding.effect !== 'may break' && !isAccepted(finding.coordinate, accept),
    })),
  };
}

/** What the services' new migrations would do to the versions that are running. */
export async function checkNewMigrations(
  services: readonly Service[],
  options: Options,
): Promise<MigrationsReport> {
  const reports = await Promise.all(
    services.filter(({ hasDatabase }) => hasDatabase).map((service) => checkService(service, options)),
  );
  const migrations = reports.flatMap((report) => report.migrations);
  const failing = new Set(migrations.filter(({ fails }) => fails).map(({ coordinate }) => coordinate));
  const advice = `If that is safe, as in a small table or for what is no longer used, add --accept ${[...failing].join()}.`;
  return {
    migrations,
    notes: [...reports.flatMap(({ notes }) => notes), ...(failing.size > 0 ? [advice] : [])],
  };
}
