import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readDeployment } from '../infra/deployment.ts';
import type { Project } from '../project/project.ts';
import { portablePath } from '../project/workspace.ts';
import { mustStayCommonJs } from './project-manifest.ts';
import { renderTemplates } from './templates.ts';

/** What `orrery test` uses in a project whose own vitest settings came first. */
export const separateTestConfig = 'orrery.vitest.config.mts';

/** The user's code and settings that the new files have to stand beside. */
export interface Neighbours {
  readonly isCommonJs: boolean;
  readonly hasTsconfig: boolean;
  readonly hasVitestConfig: boolean;
}

export function neighboursIn(project: Project): Neighbours {
  const { root } = project;
  // The second time, what is there may be from the first.
  const isTheirs = (isThere: boolean, sign: string): boolean =>
    readDeployment(project) ? existsSync(join(root, sign)) : isThere;
  return {
    isCommonJs: mustStayCommonJs(root),
    hasTsconfig: isTheirs(existsSync(join(root, 'tsconfig.json')), 'services/tsconfig.json'),
    hasVitestConfig: isTheirs(
      readdirSync(root).some((name) => /^vite(st)?\.config\./.test(name)),
      separateTestConfig,
    ),
  };
}

export interface Setup {
  readonly name: string;
  /** A shell command that installs from the lockfile. */
  readonly install: string;
  /** The folder of the installed package. */
  readonly orrery: string;
  /** The project's folder in its workspace, if it is in one. */
  readonly member: string | undefined;
}

/** Docker reads `.dockerignore` at the root of what it builds from. A workspace's root is shared with other images. */
export function dockerignoreOf(member: string | undefined): string {
  return member ? 'infra/Dockerfile.dockerignore' : '.dockerignore';
}

/** What each `%word%` of the templates stands for. */
function wordsOf(root: string, { name, install, orrery, member }: Setup): Record<string, string> {
  const source = posix.join('/source', member ?? '');
  return {
    name,
    install,
    docs: portablePath(root, join(orrery, 'docs')),
    context: member ? "the workspace's root" : "the project's root",
    source: /^[\w/.-]+$/.test(source) ? source : JSON.stringify(source),
    dockerignore: posix.basename(dockerignoreOf(member)),
    'in-project': member
      ? `\n    defaults:\n      run:\n        working-directory: ${JSON.stringify(member)}`
      : '',
    'in-workspace': member ? '\n        working-directory: .' : '',
  };
}

/** A new project's files by path, but for those that depend on its services. */
export function projectFiles(
  { root, installation }: Project,
  neighbours: Neighbours,
  setup: Setup,
): Map<string, string> {
  const words = wordsOf(root, setup);
  const layers = [
    'any',
    neighbours.hasTsconfig ? 'beside-tsconfig' : 'tsconfig',
    neighbours.hasVitestConfig ? 'beside-vitest' : 'vitest',
  ];
  return renderTemplates(
    installation,
    layers.map((layer) => `project/${layer}`),
    (text) =>
      text
        .replaceAll(/%([a-z-]+)%/g, (whole, word: string) => words[word] ?? whole)
        .replace(/^\.dockerignore(?=\.template$)/, dockerignoreOf(setup.member))
        .replaceAll(/((?:auth|gateway)\.config)\.ts/g, neighbours.isCommonJs ? '$1.mts' : '$&'),
  );
}
