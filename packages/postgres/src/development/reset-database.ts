import { escapeIdentifier } from 'pg';
import { createServiceDatabases, databaseName } from '../embedded/service-databases.ts';
import { withClient } from '../embedded/with-client.ts';

/** Leaves a service with an empty database on the embedded server, and with no copy of the old one. */
export async function resetDatabase(superuserUrl: string, service: string): Promise<void> {
  await withClient(superuserUrl, (client) =>
    client.query(`drop database if exists ${escapeIdentifier(databaseName(service))} with (force)`),
  );
  await createServiceDatabases(superuserUrl, [service]);
}
