import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readDeployment } from '../infra/deployment.ts';
import type { Project } from '../project/project.ts';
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

/** A new project's files by path, but for those that depend on its services. */
export function projectFiles(
  { installation }: Project,
  neighbours: Neighbours,
  words: Readonly<Record<string, string>>,
): Map<string, string> {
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
        .replaceAll(/%(name|install)%/g, (_, word: string) => words[word] ?? word)
        .replaceAll('gateway.config.ts', neighbours.isCommonJs ? 'gateway.config.mts' : '$&'),
  );
}
