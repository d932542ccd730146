import { Client } from 'pg';

/** Runs a task on a connection of its own to the embedded server. */
export async function withClient<Result>(
  url: string,
  task: (client: Client) => Promise<Result>,
): Promise<Result> {
  // Stated here so that PGSSLMODE, meant for another server, does not apply.
  const client = new Client({ connectionString: url, ssl: false });
  // A lost connection also fails the query that is waiting on it.
  client.on('error', () => undefined);
  await client.connect();
  try {
    return await task(client);
  } finally {
    await client.end();
  }
}
