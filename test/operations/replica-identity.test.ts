import { globSync } from 'node:fs';
import { join } from 'node:path';
import { migrate, readMigrations } from '@orrery/postgres';
import { runSql } from '@orrery/testing';
import { expect, test } from 'vitest';
import { newDatabase } from '../../packages/postgres/test/database.ts';

const root = join(import.meta.dirname, '../..');

// PostgreSQL refuses to update or delete in a published table that has no replica identity.
test.each(globSync('{packages,services}/*/migrations', { cwd: root }))(
  'every table of %s takes deletes under a publication, as Debezium makes',
  async (folder) => {
    const { db, url } = await newDatabase();
    await migrate(db, readMigrations(join(root, folder)));
    await runSql(url, 'create publication everything for all tables');
    const tables = await runSql(url, 'select tablename from pg_publication_tables');
    expect(tables).toContainEqual({ tablename: 'event_log' });
    for (const { tablename } of tables) await runSql(url, `delete from "${tablename}" where false`);
  },
);
