import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fail, runToEnd } from './process.js';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));

/** The packed package has a bundle in place of the sources and the lockfile. */
export const isCheckout = existsSync(join(root, 'packages/cli/src/main.ts'));

/** What the npm that started us was asked to do, which pnpm would otherwise take as meant for it. */
const OUTER_SETTINGS =
  /^npm_config_(global|location|prefix|dry_run|omit|only|production|json|call|package)$/i;

/** Installs a checkout's dependencies, unless those installed are the ones in its lockfile. A new service has to update it. */
export async function installDependencies({ updateLockfile = false } = {}) {
  if (!isCheckout) return;
  const unfinished = join(root, '.orrery-installing');
  const installed = read('node_modules/.pnpm/lock.yaml');
  const isCurrent =
    installed !== undefined && installed === read('pnpm-lock.yaml') && !existsSync(unfinished);
  if (isCurrent && !updateLockfile) return;

  const { packageManager } = JSON.parse(read('package.json'));
  console.error(`Installing dependencies with ${packageManager}. This happens once for each lockfile.`);
  try {
    writeFileSync(unfinished, '');
  } catch (error) {
    fail(`Cannot install dependencies in ${root}: ${error.message}`);
  }

  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name));
  const lockfile = updateLockfile ? ['--no-frozen-lockfile', '--prefer-offline'] : ['--frozen-lockfile'];
  const install = ['install', ...lockfile, '--prod=false', '--config.confirmModulesPurge=false'];
  const { code, signal } = await runToEnd('npm', ['exec', '--yes', '--', packageManager, ...install], {
    cwd: root,
    env: { ...Object.fromEntries(inherited), ORRERY_INSTALLING: '1', npm_config_update_notifier: 'false' },
    // Standard output belongs to the command that follows, and a script may be reading it.
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (code !== 0) fail(`Installing the dependencies failed (${signal ?? `exit code ${code}`}).`);
  rmSync(unfinished, { force: true });
}

function read(path) {
  const file = join(root, path);
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : undefined;
}
