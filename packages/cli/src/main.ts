import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { codeOf, Failure, reasonOf } from '@orrery/runtime/failure';
import { CommanderError } from 'commander';
import { loadProjectEnv } from './environment.ts';
import { createProgram } from './program.ts';
import { fallBackToBundledKysely } from './project/kysely.ts';
import { findProject } from './project/project.ts';

// Only an entry file keeps its place in the bundle, so nothing else may work out paths from its own.
const installation = {
  root: fileURLToPath(new URL('../../..', import.meta.url)),
  extension: extname(import.meta.url),
};

process.env.APOLLO_TELEMETRY_DISABLED = 'true';
// Otherwise graphql-js looks for a second copy of itself in every type check that fails.
process.env.NODE_ENV ??= 'production';

// A reader that has gone, such as `head` or a closed terminal, must not cut a shutdown short.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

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
