import { spawnSync } from 'node:child_process';
import { Failure } from '@orrery/runtime/failure';
import type { PackageManager } from './package-manager.ts';

/** What the npx that started us was asked to do, which this install would otherwise take as meant for it. */
const outerSettings = /^(npm_config_(yes|call|package|omit|production|local_prefix|workspaces?)|NODE_ENV)$/i;

export function installPackages({ name, pinned, installFlags }: PackageManager, installRoot: string): void {
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !outerSettings.test(key)));
  const options = { cwd: installRoot, env, shell: process.platform === 'win32' };
  // Another major would rewrite the lockfile in its own format.
  const isOnPath = (version: string): boolean =>
    Number.parseInt(spawnSync(name, ['--version'], { ...options, encoding: 'utf8' }).stdout) ===
    Number.parseInt(version);
  const [program = name, ...leading] = !pinned || isOnPath(pinned.version) ? [] : pinned.command;
  const args = [...leading, 'install', ...installFlags];
  if (spawnSync(program, args, { ...options, stdio: ['ignore', 2, 2] }).status !== 0)
    throw new Failure(
      `The project is written, but its packages are not installed. Finish with "${name} install".`,
    );
}
