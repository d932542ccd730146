import { createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createLog } from '@orrery/runtime';
import { createDatabase, runSql, tempDir } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { frame, signature } from '../src/backup/archive.ts';
import { restoreBackup, verifyBackup, writeBackup } from '../src/backup/index.ts';
import { connect, kitMigrations, migrate } from '../src/index.ts';

const log = await createLog('test', { ORRERY_LOG_LEVEL: 'silent' });
const migrations = [
  ...kitMigrations,
  {
    name: '0001',
    sql: `begin; create table books (id serial primary key, title text); commit;
      create schema "Audit"; create table "Audit".loans (id serial, book integer references books)`,
  },
  { name: '0002', sql: 'create index concurrently by_title on books (title)' },
];
const others = `create schema theirs; create table theirs.books (n serial primary key); insert into theirs.books default values;
  create table theirs.migrations (n integer references theirs.books); create table theirs.bare ()`;

/** A database that has other people's tables, and a role for which `schema` is the place to make its own. */
async function shared(schema) {
  const database = await createDatabase('kit');
  const role = new URL(database.url).pathname.slice(1);
  onTestFinished(database.drop);
  await runSql(
    database.url,
    `${others}; create role ${role} login password 'secret'; create schema if not exists ${schema};
     grant usage, create on schema ${schema} to ${role}; grant create on database ${role} to ${role};
     alter role ${role} set search_path = ${schema}`,
  );
  return Object.assign(new URL(database.url), { username: role, password: 'secret' }).href;
}

async function backUp(schema) {
  const url = await shared(schema);
  await using db = connect({
    service: 'kit',
    url,
    log,
    poolSize: 1,
    poolTimeoutMs: 10_000,
    statementTimeoutMs: 0,
  });
  await migrate(db, migrations);
  await runSql(url, `insert into books (title) values ('Dune'); insert into "Audit".loans (book) values (1)`);
  const file = join(await tempDir(), 'a.backup');
  await writeBackup(new Map([['kit', url]]), () => migrations, createWriteStream(file), {
    step() {},
    warn: expect.unreachable,
  });
  return file;
}

async function restore(file, schema) {
  const [url, warnings] = [await shared(schema), []];
  await restoreBackup(
    file,
    await verifyBackup(file, () => migrations),
    new Map([['kit', url]]),
    () => migrations,
    {
      step() {},
      warn: (text) => warnings.push(text),
    },
  );
  const next = `insert into ${schema}.books (title) values ('Next') returning id`;
  const loan =
    'insert into "Audit".loans (book) values (1) returning id, (select title from books where id = book)';
  expect([await runSql(url, next), await runSql(url, loan)]).toEqual([
    [{ id: 2 }],
    [{ id: 2, title: 'Dune' }],
  ]);
  return warnings;
}

test.each([
  ['public', 'shelf'],
  ['shelf', 'public'],
])("a backup of the schema %s restores into %s, and leaves other people's tables alone", async (from, to) => {
  expect(await restore(await backUp(from), to)).toEqual([]);
});

test('an archive of the first release, which names no schema and has every table, restores too', async () => {
  const file = await backUp('shelf');
  const bytes = gunzipSync(readFileSync(file)).subarray(signature.length);
  const end = 4 + bytes.readUInt32BE();
  const manifest = JSON.parse(bytes.subarray(4, end).toString());
  const [entry] = manifest.databases;
  delete entry.schema;
  entry.tables.push(
    { schema: 'public', name: 'books', columns: ['n'] },
    { schema: 'theirs', name: 'books', columns: ['n'] },
  );
  entry.sequences.push(
    { name: 'public.books_id_seq', value: '70' },
    { name: 'theirs.books_n_seq', value: '80' },
  );
  const rows = ['1\n', '', '1\n', ''].map((text) => frame(Buffer.from(text)));
  writeFileSync(
    file,
    gzipSync(
      Buffer.concat([signature, frame(Buffer.from(JSON.stringify(manifest))), bytes.subarray(end), ...rows]),
    ),
  );
  expect(await restore(file, 'public')).toEqual([
    'kit: leaving out public.books, which its migrations do not make',
    'kit: leaving out theirs.books, which its migrations do not make',
  ]);
});
