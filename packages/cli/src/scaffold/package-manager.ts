import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';

export interface PackageManager {
  readonly name: 'npm' | 'pnpm';
  /** A shell command that installs from the lockfile, on a machine that has only Node and npm. */
  readonly cleanInstall: string;
  /** The ways to run it, the best first. */
  readonly commands: readonly (readonly string[])[];
}

/** The one that installed the package. */
export function packageManagerOf(modules: string): PackageManager {
  const record = join(modules, '.modules.yaml');
  if (!existsSync(record)) return { name: 'npm', cleanInstall: 'npm ci', commands: [['npm']] };
  const pnpm = /pnpm@[\w.-]+/.exec(readTextFile(record))?.[0] ?? 'pnpm@10';
  return {
    name: 'pnpm',
    cleanInstall: `npm install --global ${pnpm} && pnpm install --frozen-lockfile`,
    commands: [['pnpm'], ['npm', 'exec', '--yes', '--', pnpm]],
  };
}

/** What the npx that started us was asked to do, which this install would otherwise take as meant for it. */
const outerSettings = /^(npm_config_(yes|call|package|omit|production|local_prefix)|NODE_ENV)$/i;

export function installPackages({ name, commands }: PackageManager, root: string): void {
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !outerSettings.test(key)));
  const options = { cwd: root, env, shell: process.platform === 'win32' };
  const [program = name, ...leading] =
    commands.find(([candidate = name]) => spawnSync(candidate, ['--version'], options).status === 0) ?? [];
  // None of the new packages needs its script. npm would warn of the tools that Orrery runs on a Node of its own.
  const flags = name === 'npm' ? ['--no-audit', '--no-fund', '--loglevel=error'] : ['--no-frozen-lockfile'];
  const args = [...leading, 'install', '--ignore-scripts', ...flags];
  if (spawnSync(program, args, { ...options, stdio: ['ignore', 2, 2] }).status !== 0)
    throw new Failure(
      `The project is written, but its packages are not installed. Finish with "${name} install".`,
    );
}
