import { createServiceDatabases, databaseName } from '../embedded/service-databases.ts';
import { withClient } from '../embedded/with-client.ts';
import { dropDatabase, listSnapshots, undoneName } from './snapshots.ts';

/** Leaves a service with an empty database on the embedded server, and with no copy of the old one. */
export async function resetDatabase(superuserUrl: string, service: string): Promise<void> {
  await withClient(superuserUrl, async (client) => {
    const snapshots = (await listSnapshots(client, service)).map(({ database }) => database);
    for (const database of [...snapshots, undoneName(service), databaseName(service)])
      await dropDatabase(client, database);
  });
  await createServiceDatabases(superuserUrl, [service]);
}
