import { Client, type QueryResultRow } from 'pg';

/** Runs one statement on a connection of its own. */
export async function runSql(url: string, statement: string, values?: unknown[]): Promise<QueryResultRow[]> {
  const client = new Client({ connectionString: url });
  await client.connect();
  try {
    return (await client.query(statement, values)).rows;
  } finally {
    await client.end();
  }
}
