import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import type { Installation } from '../installation.ts';
import { commandSettings } from '../settings.ts';

/** The graph that a command works on. */
export interface Project {
  readonly root: string;
  /** `own` uses the installed package. A `checkout` is Orrery's repository, and `demo` is the copy in the package. */
  readonly kind: 'own' | 'checkout' | 'demo';
  /** Where `.env` and `.orrery` are looked for when the working directory has none. */
  readonly home: string;
  readonly installation: Installation;
}

export function ownConfigFile({ root }: Pick<Project, 'root'>): string {
  return join(root, 'infra', 'supergraph.yaml');
}

export function supergraphConfigFile(project: Project): string {
  return process.env.ORRERY_CONFIG || ownConfigFile(project);
}

function rootAbove(folder: string): string | undefined {
  if (existsSync(ownConfigFile({ root: folder }))) return folder;
  const isTop = ['.git', 'node_modules/orrery'].some((mark) => existsSync(join(folder, mark)));
  return isTop || dirname(folder) === folder ? undefined : rootAbove(dirname(folder));
}

export function projectAt(root: string, installation: Installation, home = root): Project {
  if (existsSync(join(root, 'packages/subgraph/src/index.ts')))
    return { root, kind: 'checkout', home, installation };
  return { root, kind: root === resolve(installation.root) ? 'demo' : 'own', home, installation };
}

/** The project in `ORRERY_PROJECT`, or the nearest folder upwards that has a list of subgraphs, or else the demo. */
export function findProject(installation: Installation): Project {
  const { ORRERY_PROJECT: named } = commandSettings;
  if (named && !existsSync(ownConfigFile({ root: named })))
    throw new Failure(`ORRERY_PROJECT names ${named}, which has no infra/supergraph.yaml.`);
  const found = named ? undefined : rootAbove(process.cwd());
  return projectAt(found ?? resolve(named || installation.root), installation, found ?? process.cwd());
}

/** A file of the working directory, or else the project's. */
export function nearest({ home }: Project, name: string): string {
  return home === process.cwd() || existsSync(name) ? name : join(home, name);
}

/** For a command that would otherwise write into the installed package. */
export function requireProject({ kind }: Project, alternative = ''): void {
  if (kind !== 'demo') return;
  throw new Failure(
    `There is no infra/supergraph.yaml here or above. Make a project with "orrery init"${alternative}.`,
  );
}

/** What a project's code imports a part of Orrery as. */
export function importName({ kind }: Project, part: string): string {
  return kind === 'checkout' ? `@orrery/${part}` : `orrery/${part}`;
}
