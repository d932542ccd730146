import { Client } from 'pg';

// A test reads whatever it selected.
// oxlint-disable-next-line typescript/no-explicit-any
export type Row = Record<string, any>;

/** Runs one statement on a connection of its own. */
export async function runSql(url: string, statement: string, values?: unknown[]): Promise<Row[]> {
  const client = new Client({ connectionString: url });
  await client.connect();
  try {
    return (await client.query(statement, values)).rows;
  } finally {
    await client.end();
  }
}
