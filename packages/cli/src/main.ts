import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { useKitIfPrebuilt } from './prebuilt.ts';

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

if (process.argv[2] === 'up') await useKitIfPrebuilt(installation);
await (await import('./run-program.ts')).runProgram(installation);
