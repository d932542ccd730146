import { randomBytes } from 'node:crypto';
import { type Client, escapeIdentifier, escapeLiteral } from 'pg';
import { z } from 'zod';
import { databaseName } from '../embedded/service-databases.ts';

// A snapshot is a database that nobody can connect to. Its owner says whose it is, and its comment what it holds.

const Note = z.object({ takenAt: z.number(), applied: z.array(z.string()) });

export interface Snapshot extends z.infer<typeof Note> {
  readonly database: string;
}

/** Where the database goes that a snapshot replaces. The prefix is as long as the usual one, so any name fits. */
export const undoneName = (service: string): string => databaseName(service).replace(/^orrery/, 'undone');

export async function dropDatabase(client: Client, database: string): Promise<void> {
  await client.query(`drop database if exists ${escapeIdentifier(database)} with (force)`);
}

/** A database cannot be copied or renamed while, say, a `psql` is open on it. */
async function disconnectAll(client: Client, database: string): Promise<void> {
  await client.query('select pg_terminate_backend(pid) from pg_stat_activity where datname = $1', [database]);
}

/** The oldest is first. One whose taking was interrupted has no comment, and counts as very old. */
export async function listSnapshots(client: Client, service: string): Promise<Snapshot[]> {
  const { rows } = await client.query<{ database: string; note: unknown }>(
    `select datname as database, shobj_description(oid, 'pg_database')::json as note from pg_database
     where starts_with(datname, 'snapshot_') and pg_get_userbyid(datdba) = $1::name`,
    [databaseName(service)],
  );
  return rows
    .map(({ database, note }) => ({ database, ...Note.catch({ takenAt: 0, applied: [] }).parse(note) }))
    .toSorted((a, b) => a.takenAt - b.takenAt);
}

export async function takeSnapshot(client: Client, service: string, applied: string[]): Promise<void> {
  const [live, copy] = [
    escapeIdentifier(databaseName(service)),
    `snapshot_${randomBytes(8).toString('hex')}`,
  ];
  await disconnectAll(client, databaseName(service));
  await client.query(`create database ${copy} template ${live} owner ${live} allow_connections false`);
  const note = escapeLiteral(JSON.stringify({ takenAt: Date.now(), applied }));
  await client.query(`revoke all on database ${copy} from public; comment on database ${copy} is ${note}`);
}

/** Makes the snapshot the service's database, and keeps the one that it replaces until the next time. */
export async function restoreSnapshot(
  client: Client,
  service: string,
  { database }: Snapshot,
): Promise<void> {
  const [live, undone, copy] = [databaseName(service), undoneName(service), database].map(escapeIdentifier);
  await dropDatabase(client, undoneName(service));
  await disconnectAll(client, databaseName(service));
  // One script is one transaction, so the service is never left without a database.
  await client.query(`
    alter database ${live} rename to ${undone};
    alter database ${copy} rename to ${live};
    alter database ${live} allow_connections true;
    comment on database ${live} is null`);
}
