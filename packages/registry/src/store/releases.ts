import { now } from '@orrery/subgraph';
import { sql } from 'kysely';
import type { Db } from '../generated/tables.ts';
import type { Document, Release } from '../models.ts';

type Name = Pick<Release, 'client' | 'version'>;

const columns = [
  'client',
  'version',
  'digest',
  'documents',
  'token_name as by',
  'created_at as createdAt',
  'retired_at as retiredAt',
] as const;

/** For the rest of a transaction, so that two releases cannot give one id two texts. */
export async function lockReleases(transaction: Db): Promise<void> {
  await sql`lock table releases in share row exclusive mode`.execute(transaction);
}

export function findRelease(db: Db, { client, version }: Name): Promise<Release | undefined> {
  return db
    .selectFrom('releases')
    .select(columns)
    .where('client', '=', client)
    .where('version', '=', version)
    .executeTakeFirst();
}

export function listReleases(db: Db, client?: string): Promise<Release[]> {
  const all = db.selectFrom('releases').select(columns).orderBy('client').orderBy('created_at');
  return (client === undefined ? all : all.where('client', '=', client)).execute();
}

export async function liveDigests(db: Db): Promise<string[]> {
  const rows = await db
    .selectFrom('releases')
    .select('digest')
    .distinct()
    .where('retired_at', 'is', null)
    .orderBy('digest')
    .execute();
  return rows.map(({ digest }) => digest);
}

export function documentsOf(db: Db, digest: string): Promise<Document[]> {
  return db.selectFrom('release_documents').select(['id', 'body']).where('digest', '=', digest).execute();
}

const given = (documents: readonly Document[]): ReturnType<typeof sql> =>
  sql`json_to_recordset(${JSON.stringify(documents)}) as given (id text, body text)`;

/** An id of these that a release has for another text. */
export async function findClash(
  db: Db,
  documents: readonly Document[],
): Promise<(Name & { id: string }) | undefined> {
  const { rows } = await sql<Name & { id: string }>`
    select id, client, version from ${given(documents)} join release_documents stored using (id) join releases using (digest)
    where stored.body <> given.body and retired_at is null limit 1`.execute(db);
  return rows[0];
}

export async function saveRelease(
  transaction: Db,
  { client, version, digest, by }: Name & Pick<Release, 'digest' | 'by'>,
  documents: readonly Document[],
): Promise<void> {
  const values = { digest, documents: documents.length, token_name: by, created_at: now, retired_at: null };
  await transaction
    .insertInto('releases')
    .values({ client, version, ...values })
    .onConflict((taken) => taken.columns(['client', 'version']).doUpdateSet(values))
    .execute();
  await sql`insert into release_documents select ${digest}, id, body from ${given(documents)} on conflict do nothing`.execute(
    transaction,
  );
}

export async function markRetired(transaction: Db, { client, version, digest }: Release): Promise<void> {
  await transaction
    .updateTable('releases')
    .set({ retired_at: now })
    .where('client', '=', client)
    .where('version', '=', version)
    .execute();
  if (!(await liveDigests(transaction)).includes(digest))
    await transaction.deleteFrom('release_documents').where('digest', '=', digest).execute();
}

/** Each text once, with the 20 latest releases that have it. */
export async function liveDocuments(
  db: Db,
): Promise<{ text: string; releases: (Name & { createdAt: string })[] }[]> {
  const { rows } = await sql<{ text: string; releases: (Name & { createdAt: string })[] }>`
    select body as text,
           to_json((array_agg(json_build_object('client', client, 'version', version, 'createdAt', to_char(created_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"')) order by created_at desc))[:20]) as releases
    from release_documents join releases using (digest) where retired_at is null group by body`.execute(db);
  return rows;
}
