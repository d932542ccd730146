import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { resetDatabase } from '@orrery/postgres/development';
import { Failure } from '@orrery/runtime/failure';
import { dataPaths } from '../data-directory/layout.ts';
import { isLocked } from '../data-directory/lock.ts';
import { openDataDirectory } from '../data-directory/manifest.ts';
import { requestReset } from '../data-directory/reset-requests.ts';
import { readRunState } from '../data-directory/run-state.ts';
import { startOwnPostgres } from '../databases.ts';
import { whyNotReset } from '../graph/reset-rules.ts';
import type { Service } from '../project/services.ts';
import { stopSignal } from '../stop-signal.ts';

export interface ResetOptions {
  dataDir: string;
}

export async function reset(service: Service, options: ResetOptions): Promise<void> {
  const { name } = service;
  const objection = whyNotReset(service);
  if (objection) throw new Failure(objection);
  const directory = resolve(options.dataDir);
  if (!existsSync(dataPaths(directory).manifest))
    throw new Failure(`${directory} has no Orrery data, so there is nothing to reset. Is --data-dir right?`);
  await openDataDirectory(directory);

  const signal = stopSignal();
  if (isLocked(directory)) {
    if (!readRunState(directory)?.takesResets) {
      throw new Failure(
        `${directory} is in use by another command, or by an "orrery up" that is just starting or is of an older version. ` +
          'Try again shortly, or stop it.',
      );
    }
    await requestReset(directory, name, signal);
    console.log(`Reset the database of ${name}, which is ready again.`);
  } else {
    await using postgres = await startOwnPostgres(directory);
    if (signal.aborted) throw new Failure(`Interrupted, and ${name} was not reset.`);
    await resetDatabase(postgres.superuserUrl, name);
    console.log(`Reset the database of ${name}. The next "orrery up" migrates it.`);
  }
}
