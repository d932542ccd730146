import { createLog } from '@orrery/runtime';
import { createDatabase, runSql } from '@orrery/testing';
import { onTestFinished } from 'vitest';
import { connect } from '../src/index.ts';

export const log = await createLog('test', { ORRERY_LOG_LEVEL: 'silent' });

export async function newDatabase() {
  const database = await createDatabase('kit');
  const { url } = database;
  const db = connect({ service: 'kit', url, log, poolSize: 4, poolTimeoutMs: 10_000, statementTimeoutMs: 0 });
  onTestFinished(() => db.destroy().then(database.drop));
  return { db, url };
}

export const tablesIn = async (url) =>
  (await runSql(url, "select tablename from pg_tables where schemaname = 'public' order by 1"))
    .map(Object.values)
    .join();
