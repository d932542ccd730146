import { type EmbeddedPostgres, prepareEmbeddedPostgres } from '@orrery/postgres/embedded';
import { commandSettings } from '../settings.ts';
import { dataPaths } from './layout.ts';

/** A data directory's server, which this does not start. */
export function postgresIn(directory: string, port: number): Promise<EmbeddedPostgres> {
  return prepareEmbeddedPostgres({
    directory: dataPaths(directory).postgres,
    port,
    fallbackDirectory: commandSettings.ORRERY_FALLBACK_DIR,
  });
}
