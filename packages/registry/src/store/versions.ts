import { sql } from 'kysely';
import type { Db } from '../generated/tables.ts';
import type { Action, Graph, Revision, Version } from '../models.ts';

const action = sql.ref<Action>('action').as('action');
const revisionColumns = ['subgraph as name', 'revisions.version', action, 'url', 'sdl', 'follows'] as const;

/** Its time tells it from a version with the same number in a history that a restore has replaced. */
export function latestVersion(db: Db): Promise<{ version: number; createdAt: string } | undefined> {
  return db
    .selectFrom('versions')
    .select(['version', 'created_at as createdAt'])
    .orderBy('version', 'desc')
    .limit(1)
    .executeTakeFirst();
}

export async function supergraphOf(db: Db, version: number): Promise<string> {
  return (
    await db
      .selectFrom('versions')
      .select('supergraph')
      .where('version', '=', version)
      .executeTakeFirstOrThrow()
  ).supergraph;
}

/** Nothing that is stored ever changes, so its three statements need no transaction. */
export async function readGraph(db: Db): Promise<Graph | undefined> {
  const version = (await latestVersion(db))?.version;
  if (version === undefined) return undefined;
  const revisions = await db
    .selectFrom('revisions')
    .innerJoin('versions', 'versions.version', 'revisions.version')
    .select(revisionColumns)
    .distinctOn('subgraph')
    .where('revisions.version', '<=', version)
    .orderBy('subgraph')
    .orderBy('revisions.version', 'desc')
    .execute();
  return { version, supergraph: await supergraphOf(db, version), revisions };
}

/** The subgraph as it was in a version. */
export function revisionAt(db: Db, subgraph: string, version: number): Promise<Revision | undefined> {
  return db
    .selectFrom('revisions')
    .innerJoin('versions', 'versions.version', 'revisions.version')
    .select(revisionColumns)
    .where('subgraph', '=', subgraph)
    .where('revisions.version', '<=', version)
    .orderBy('revisions.version', 'desc')
    .limit(1)
    .executeTakeFirst();
}

/** The supergraph as it was before each of a subgraph's changes since a version. */
export async function supergraphsReplacedBy(db: Db, subgraph: string, since: number): Promise<string[]> {
  const rows = await db
    .selectFrom('revisions')
    .innerJoin('versions', (join) =>
      join.on(
        'versions.version',
        '=',
        sql<number>`(select max(version) from versions where version < revisions.version)`,
      ),
    )
    .select('supergraph')
    .where('subgraph', '=', subgraph)
    .where('revisions.version', '>', since)
    .execute();
  return rows.map(({ supergraph }) => supergraph);
}

async function lockNumbers(transaction: Db): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('version numbers'))`.execute(transaction);
}

/** Whether a version that a gateway knows is not here. Its number is then never given out again. */
export async function retireIfLost(db: Db, version: number): Promise<boolean> {
  if (await db.selectFrom('versions').select('version').where('version', '=', version).executeTakeFirst())
    return false;
  await db.transaction().execute(async (transaction) => {
    await lockNumbers(transaction);
    // Any token may claim a number, and must not be able to use them all up.
    await sql`
      select setval('version_numbers', ${version}) from version_numbers
      where ${version} between last_value and (select coalesce(max(version), 0) + 100000 from versions)`.execute(
      transaction,
    );
  });
  return true;
}

/** Gives its number, or undefined, with nothing written, if another publish has followed `base` first. */
export function insertVersion(
  db: Db,
  base: number | undefined,
  { by, changes, ...rest }: Omit<Version, 'version' | 'createdAt' | 'subgraphs'> & { supergraph: string },
  revisions: readonly Omit<Revision, 'version' | 'action'>[],
): Promise<number | undefined> {
  return db.transaction().execute(async (transaction) => {
    await lockNumbers(transaction);
    if ((await latestVersion(transaction))?.version !== base) return undefined;
    const next = sql<number>`(select setval('version_numbers', greatest(last_value, ${base ?? 0}) + 1) from version_numbers)`;
    // Release e2ed19c takes no lock.
    const inserted = await transaction
      .insertInto('versions')
      .values({ ...rest, version: next, token_name: by, changes: JSON.stringify(changes) })
      .onConflict((conflict) => conflict.doNothing())
      .returning('version')
      .executeTakeFirst();
    if (!inserted) return undefined;
    const { version } = inserted;
    await transaction
      .insertInto('revisions')
      .values(
        revisions.map(({ name, url, sdl, follows }) => ({ subgraph: name, version, url, sdl, follows })),
      )
      .execute();
    return version;
  });
}

export function listVersions(
  db: Db,
  { subgraph, limit, before }: { subgraph?: string | undefined; limit: number; before?: number | undefined },
): Promise<Version[]> {
  const subgraphs = sql<
    string[]
  >`array(select subgraph from revisions where version = versions.version order by 1)`;
  return db
    .selectFrom('versions')
    .select([
      'version',
      'created_at as createdAt',
      'action',
      'token_name as by',
      'author',
      'message',
      'changes',
      subgraphs.as('subgraphs'),
    ])
    .$if(subgraph !== undefined, (query) => query.where(sql<boolean>`${subgraph} = any(${subgraphs})`))
    .$if(before !== undefined, (query) => query.where('version', '<', before ?? 0))
    .orderBy('version', 'desc')
    .limit(limit)
    .$castTo<Version>()
    .execute();
}
