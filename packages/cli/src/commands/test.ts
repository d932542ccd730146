import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure } from '@orrery/runtime/failure';
import { findPackage } from '../project/find-package.ts';
import { requireOneCopyOfEach } from '../project/packages.ts';
import { requireProject, type Project } from '../project/project.ts';
import { separateTestConfig } from '../scaffold/project-files.ts';

/** Vitest runs in this process, so that signals reach it. */
export async function runTests(project: Project, args: readonly string[]): Promise<void> {
  requireProject(project);
  requireOneCopyOfEach(project);
  const vitest = findPackage('vitest', project.root);
  if (!vitest) throw new Failure('vitest is not installed. Run "npm install" or "pnpm install".');
  const script = join(vitest, 'vitest.mjs');
  process.chdir(project.root);
  process.env.NODE_ENV = 'test';
  process.env.PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);
  process.argv = [
    process.execPath,
    script,
    ...(args.includes('--watch') ? [] : ['run']),
    ...(existsSync(separateTestConfig) ? ['--config', separateTestConfig] : []),
    ...args,
  ];
  await import(pathToFileURL(script).href);
}
