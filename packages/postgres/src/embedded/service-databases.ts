import { createHmac } from 'node:crypto';
import { type Client, escapeIdentifier, escapeLiteral } from 'pg';
import { withClient } from './with-client.ts';

/** The prefix keeps a service called "postgres" or "public" away from names that PostgreSQL owns. */
export function databaseName(service: string): string {
  return `orrery_${service.replaceAll('-', '_')}`;
}

/** A role's password is derived from the superuser's, so a new service needs no new secret on disk. */
export function serviceUrl(superuserUrl: string, service: string): string {
  const url = new URL(superuserUrl);
  url.password = createHmac('sha256', url.password).update(service).digest('base64url');
  url.username = databaseName(service);
  url.pathname = databaseName(service);
  // Stated here so that the PG* variables, meant for another server, do not apply.
  url.search = 'sslmode=disable&channel_binding=disable';
  return url.href;
}

/** Gives each service a role and a database that no other role can connect to. Safe to repeat. */
export async function createServiceDatabases(superuserUrl: string, services: string[]): Promise<void> {
  await withClient(superuserUrl, async (client) => {
    const roles = await names(client, 'select rolname as name from pg_roles');
    const databases = await names(client, 'select datname as name from pg_database');
    // The passwords are random keys, so stretching them would only slow each connection.
    await client.query('set scram_iterations = 1');
    for (const service of services) {
      const name = databaseName(service);
      const quoted = escapeIdentifier(name);
      if (!roles.has(name)) {
        const { password } = new URL(serviceUrl(superuserUrl, service));
        await client.query(`create role ${quoted} login password ${escapeLiteral(password)}`);
      }
      if (!databases.has(name)) await client.query(`create database ${quoted} owner ${quoted}`);
    }
    const all = ['postgres', 'template1', ...services.map(databaseName)].map(escapeIdentifier);
    await client.query(`revoke all on database ${all.join()} from public`);
  });
}

async function names(client: Client, query: string): Promise<Set<string>> {
  const { rows } = await client.query<{ name: string }>(query);
  return new Set(rows.map((row) => row.name));
}
