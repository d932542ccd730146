import { json } from 'node:stream/consumers';
import { connect } from '@orrery/postgres';
import { ApiError, createLog, exitWith, Failure, runProcess, type SettingsShape } from '@orrery/runtime';
import type { ServiceDefinition } from '../service.ts';
import { readServiceSettings } from '../settings.ts';
import { prepareDatabase } from './prepare-database.ts';
import { startService } from './start-service.ts';

/** Runs one of a service's commands on its migrated database, with the JSON on standard input. */
async function runCommand<Tables, Loaders, State, Shape extends SettingsShape>(
  service: ServiceDefinition<Tables, Loaders, State, Shape>,
  name: string,
): Promise<void> {
  try {
    const command = service.commands?.[name];
    const { settings, databaseUrls } = readServiceSettings(service, process.env);
    if (!command || !databaseUrls) throw new Failure(`The ${service.name} service has no command "${name}".`);
    const log = await createLog(service.name, { ...settings, ORRERY_LOG_LEVEL: 'warn' });
    await using db = connect<Tables>(await prepareDatabase(service, databaseUrls, settings, log));
    console.log(await command(db, await json(process.stdin)));
  } catch (error) {
    exitWith(service.name, error instanceof ApiError ? new Failure(error.message) : error);
  }
}

/** Runs a service as this process, set up from the environment, until it is told to stop. */
export function runService<Tables, Loaders, State, Shape extends SettingsShape>(
  service: ServiceDefinition<Tables, Loaders, State, Shape>,
): Promise<void> {
  const command = process.env.ORRERY_SERVICE_COMMAND;
  return command
    ? runCommand(service, command)
    : runProcess(service.name, () => startService(service, process.env));
}
