import { serviceUrl } from '../embedded/service-databases.ts';
import { withClient } from '../embedded/with-client.ts';
import { additiveLedger, findEdited, selectEntries, type Entry } from '../migrations/ledger.ts';
import { readMigrations } from '../migrations/read-migrations.ts';

/** The ledger of a service's embedded database. A new database has none. */
export function readLedger(superuserUrl: string, service: string): Promise<Entry[]> {
  return withClient(serviceUrl(superuserUrl, service), async (client) => {
    const { rows } = await client.query<{ name: string }>(
      'select name from unnest($1::text[]) as name where to_regclass(name) is not null',
      [['migrations', additiveLedger]],
    );
    if (rows.length === 0) return [];
    return (await client.query<Entry>(selectEntries(rows.map(({ name }) => name)))).rows;
  });
}

/** The migrations in `folder` over which the service refuses to start. */
export async function editedMigrations(
  superuserUrl: string,
  service: string,
  folder: string,
): Promise<string[]> {
  return findEdited(await readLedger(superuserUrl, service), readMigrations(folder));
}
