import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readTextFile } from '@orrery/runtime/files';
import { readManifest } from '../project/manifest.ts';

const names = ['pnpm', 'yarn', 'npm'] as const;
type Name = (typeof names)[number];

export interface PackageManager {
  readonly name: Name;
  /** The version that the project uses, or its major, and how to run that where only Node and npm are. */
  readonly pinned?: { readonly version: string; readonly command: readonly string[] };
  /** A shell command that installs from the lockfile, on a machine that has only Node and npm. */
  readonly cleanInstall: string;
  /** For an install that updates the lockfile. None of the packages that `init` adds needs its script. */
  readonly installFlags: readonly string[];
}

const lockfiles: Record<Name, string> = {
  pnpm: 'pnpm-lock.yaml',
  yarn: 'yarn.lock',
  npm: 'package-lock.json',
};

/** What each leaves in `node_modules`. */
const records: Record<Name, string[]> = {
  pnpm: ['.modules.yaml'],
  yarn: ['.yarn-state.yml', '.yarn-integrity'],
  npm: ['.package-lock.json'],
};

const textOf = (file: string): string => (existsSync(file) ? readTextFile(file) : '');

const npm: PackageManager = {
  name: 'npm',
  cleanInstall: 'npm ci',
  installFlags: ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'],
};

function pnpm(version: string): PackageManager {
  return {
    name: 'pnpm',
    pinned: { version, command: ['npm', 'exec', '--yes', '--', `pnpm@${version}`] },
    cleanInstall: `npm install --global pnpm@${version} && pnpm install --frozen-lockfile`,
    installFlags: ['--ignore-scripts', '--no-frozen-lockfile'],
  };
}

function yarn(version: string): PackageManager {
  const isClassic = Number.parseInt(version) === 1;
  // Not a global install, which would collide with the Yarn 1 in Node's image.
  const command = [
    'npx',
    '--yes',
    `--package=${isClassic ? 'yarn' : '@yarnpkg/cli-dist'}@${version}`,
    'yarn',
  ];
  return {
    name: 'yarn',
    pinned: { version, command },
    cleanInstall: `${command.join(' ')} install ${isClassic ? '--frozen-lockfile' : '--immutable'}`,
    installFlags: isClassic
      ? ['--ignore-scripts', '--non-interactive']
      : ['--no-immutable', Number.parseInt(version) === 2 ? '--skip-builds' : '--mode=skip-build'],
  };
}

/** By the format of its lockfile. */
function yarnMajorIn(root: string): string {
  const format = Number(/^__metadata:\s+version: (\d+)/m.exec(textOf(join(root, lockfiles.yarn)))?.[1]);
  if (!format) return '1';
  return format > 6 ? '4' : format > 4 ? '3' : '2';
}

/** The one that `packageManager` names, or else the lockfile's. Between lockfiles, the one that has installed. */
export function packageManagerOf(installRoot: string): PackageManager {
  const has = (...path: string[]): boolean => existsSync(join(installRoot, ...path));
  const [, declared, version] =
    /^(\w+)@(\d[\w.-]*)?/.exec(readManifest(installRoot).packageManager ?? '') ?? [];
  const locked = names.filter((name) => has(lockfiles[name]));
  const installed = names.filter((name) => records[name].some((record) => has('node_modules', record)));
  const name =
    names.find((each) => each === declared) ??
    locked.find((each) => installed.includes(each)) ??
    locked[0] ??
    installed[0];
  const pinned = name === declared ? version : undefined;
  if (name === 'yarn') return yarn(pinned ?? yarnMajorIn(installRoot));
  if (name !== 'pnpm') return npm;
  const record = textOf(join(installRoot, 'node_modules/.modules.yaml'));
  return pnpm(pinned ?? /pnpm@([\w.-]+)/.exec(record)?.[1] ?? '10');
}

/** Those of other package managers. */
export function strayLockfiles({ name }: PackageManager, folder: string): string[] {
  return names
    .filter((other) => other !== name)
    .map((other) => join(folder, lockfiles[other]))
    .filter((file) => existsSync(file));
}
