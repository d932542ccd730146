import { randomBytes } from 'node:crypto';
import { escapeIdentifier } from 'pg';
import { runSql } from './run-sql.ts';

export interface TestDatabase {
  url: string;
  /** Ends its connections too. Safe to call twice. */
  drop(): Promise<void>;
}

/** A new empty database on the PostgreSQL server that this test run keeps for `service`. */
export async function createDatabase(service: string): Promise<TestDatabase> {
  const serverUrl = await findServer(service);
  const name = `${service.replaceAll(/\W/g, '_').slice(0, 40)}_${randomBytes(6).toString('hex')}`;
  await runSql(serverUrl, `create database ${escapeIdentifier(name)}`);
  return {
    url: new URL(`/${name}`, serverUrl).href,
    async drop() {
      await runSql(serverUrl, `drop database if exists ${escapeIdentifier(name)} with (force)`);
    },
  };
}

async function findServer(service: string): Promise<string> {
  const broker = process.env.ORRERY_TEST_BROKER_URL;
  if (!broker)
    throw new Error(
      "A test's database needs the settings of 'orrery/vitest'. Merge them into your vitest config.",
    );
  const response = await fetch(`${broker}/${encodeURIComponent(service)}`);
  const text = await response.text();
  if (!response.ok) throw new Error(`No PostgreSQL for ${service}: ${text}`);
  return text;
}
