import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { runSql, tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { restoreBackup, verifyBackup, writeBackup } from '../src/backup/index.ts';
import { kitMigrations, migrate } from '../src/index.ts';
import { newDatabase } from './database.ts';

const older = [
  ...kitMigrations,
  { name: '1', sql: "create type mood as enum ('sad'); create table books (title text)" },
  {
    name: '2',
    sql: "savepoint s; alter type mood add value 'glad'; commit; alter table books add mood mood default 'glad'",
  },
];
const newer = [...older, { name: '3', sql: 'alter table books add pages int; create table loans (n int)' }];

async function restore(file, migrations) {
  const [{ db, url }, warnings] = [await newDatabase(), []];
  const progress = { step() {}, warn: (text) => warnings.push(text) };
  await restoreBackup(
    file,
    await verifyBackup(file, () => migrations),
    new Map([['kit', url]]),
    () => migrations,
    progress,
  );
  return { db, warnings, books: await runSql(url, 'select * from books') };
}

test('a backup that is taken after a rollback is restored by that version, and whole by the newer one', async () => {
  const { db, url } = await newDatabase();
  await migrate(db, newer);
  await runSql(url, "insert into books (title, pages) values ('Dune', 412)");
  const file = join(await tempDir(), 'a.backup');
  await writeBackup(new Map([['kit', url]]), () => older, createWriteStream(file), {
    step() {},
    warn: expect.unreachable,
  });

  const [byOlder, byNewer] = [await restore(file, older), await restore(file, newer)];
  expect([byOlder.books, byOlder.warnings]).toEqual([
    [{ title: 'Dune', mood: 'glad' }],
    [expect.stringContaining('leaving out books.pages'), expect.stringContaining('leaving out public.loans')],
  ]);
  expect([byNewer.books, byNewer.warnings]).toEqual([[{ title: 'Dune', mood: 'glad', pages: 412 }], []]);
  expect([await migrate(byOlder.db, newer), await migrate(byNewer.db, newer)]).toEqual([['3'], []]);
});
