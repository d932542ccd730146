import { codeOf, Failure, reasonOf } from '@orrery/runtime/failure';
import { CommanderError } from 'commander';
import { loadProjectEnv } from './environment.ts';
import type { Installation } from './installation.ts';
import { createProgram } from './program.ts';
import { fallBackToBundledKysely } from './project/kysely.ts';
import { findProject } from './project/project.ts';

/** Runs the command that this process was given, and sets its exit code. */
export async function runProgram(installation: Installation): Promise<void> {
  try {
    fallBackToBundledKysely(installation);
    const project = findProject(installation);
    for (const warning of loadProjectEnv(project)) console.error(`Warning: ${warning}`);
    // An empty variable counts as unset everywhere, but commander would take it for a value.
    for (const name of ['ORRERY_PORT', 'ORRERY_DATA_DIR', 'ORRERY_CONFIG'])
      if (!process.env[name]) delete process.env[name];
    await createProgram(project).parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else {
      // The system's own messages name the call and the path: "EACCES: permission denied, mkdir '/data'".
      const explainsItself = error instanceof Failure || /^E[A-Z]+$/.test(codeOf(error) ?? '');
      console.error(explainsItself ? reasonOf(error) : error);
      process.exitCode = 1;
    }
  }
}
