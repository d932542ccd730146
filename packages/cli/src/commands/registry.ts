import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { startRegistry, type Seed } from '@orrery/registry';
import { readSettings, setting } from '@orrery/runtime/settings';
import { loadSchema, readSupergraphConfig, refuseLoopback } from '@orrery/supergraph';
import { isSet, setDefaults } from '../environment.ts';
import { DEFAULT_REGISTRY_PORT } from '../ports.ts';
import { supergraphConfigFile, type Project } from '../project/project.ts';
import { registryFolder } from '../project/registry-place.ts';
import { withAskedSchemas } from '../project/saved-schemas.ts';
import { callsOf } from '../project/service-calls.ts';
import { runEmbeddedDatabase } from '../registry/embedded-database.ts';
import { stopSignal } from '../stop-signal.ts';

export interface RegistryOptions {
  port?: number;
  dataDir: string;
  seed?: boolean;
}

/** The list is read now, so that a fault in it stops the start. Another team's subgraph is asked later, until it answers. */
function seedOf(project: Project, isProduction: boolean | undefined): Seed {
  const config = supergraphConfigFile(project);
  const listed = readSupergraphConfig(config, process.env);
  if (isProduction) refuseLoopback(listed.filter(({ unsetVariable }) => unsetVariable));
  return async () =>
    Promise.all(
      (await withAskedSchemas(config, listed)).map(async (subgraph) => ({
        name: subgraph.name,
        url: subgraph.routingUrl,
        sdl: (await loadSchema(subgraph)).body,
        calls: callsOf(project, subgraph.name, subgraph.schema),
      })),
    );
}

export async function registry(project: Project, options: RegistryOptions): Promise<void> {
  const signal = stopSignal();
  const stopAsked = signal.aborted ? Promise.resolve([]) : once(signal, 'abort');
  const { ORRERY_PRODUCTION } = readSettings(
    // The token first, so that its absence leaves no data directory behind.
    { ORRERY_REGISTRY_TOKEN: setting.text(), ORRERY_PRODUCTION: setting.toggle().optional() },
    process.env,
  );
  if (options.port) process.env.ORRERY_PORT = String(options.port);
  setDefaults({ ORRERY_PORT: String(DEFAULT_REGISTRY_PORT) });
  const seed = options.seed ? seedOf(project, ORRERY_PRODUCTION) : undefined;

  {
    await using embedded = isSet('REGISTRY_DATABASE_URL')
      ? undefined
      : await runEmbeddedDatabase(options.dataDir);
    const env = { ...process.env, ...(embedded && { REGISTRY_DATABASE_URL: embedded.url }) };
    const starting = startRegistry(pathToFileURL(`${registryFolder(project.installation)}/`), env, seed);
    // Starting can wait for a database. There is nothing to drain yet, so a stop does not wait for it.
    await using running = await Promise.race([starting, stopAsked.then(() => undefined)]);
    if (running) console.error(`The registry is ready at ${new URL(running.url).origin}`);
    await stopAsked;
  }
  process.exit(0);
}
