import { sql, type QueryExecutorProvider } from 'kysely';

/*
 * A write checks with the owner that an entity exists, and commits a moment later. If the entity is deleted
 * and cleaned up after in between, the write would leave an orphan. So a clean-up leaves a tombstone under
 * an exclusive lock, and a write looks for one under a shared lock: either the write sees the tombstone, or
 * the clean-up waits and sees the write.
 */

export interface Tombstone {
  readonly entity: string;
  readonly id: string;
  /** It changes when the id is deleted anew. */
  readonly createdAt: string;
}

/** Keeps the ids from being cleaned up after until the transaction ends. Gives those that already were. */
export async function holdIds(
  transaction: QueryExecutorProvider,
  wanted: readonly { readonly entity: string; readonly ids: readonly string[] }[],
): Promise<Tombstone[]> {
  if (wanted.length === 0) return [];
  const entities = wanted.flatMap(({ entity, ids }) => ids.map(() => entity));
  const pairs = sql`unnest(${entities}::text[], ${wanted.flatMap(({ ids }) => ids.toSorted())}::text[]) as wanted (entity, id)`;
  await sql`select pg_advisory_xact_lock_shared(hashtext(entity), hashtext(id)) from ${pairs}`.execute(
    transaction,
  );
  // A statement of its own, since it must see what committed while the first one waited.
  const { rows } = await sql<Tombstone>`
    select entity, id, created_at as "createdAt" from ${pairs} join tombstones using (entity, id)`.execute(
    transaction,
  );
  return rows;
}

export interface Deletion {
  readonly id: string;
  readonly deletedAt: string;
}

/** Waits for the writes that hold the id, and keeps later ones waiting until the transaction ends. */
export async function lockId(transaction: QueryExecutorProvider, entity: string, id: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext(${entity}), hashtext(${id}))`.execute(transaction);
}

/** One that is not cleaned is also the record of work to go on with, after a restart or on another replica. */
export async function leaveTombstone(
  transaction: QueryExecutorProvider,
  entity: string,
  { id, deletedAt }: Deletion,
  isCleaned: boolean,
): Promise<void> {
  await sql`
    insert into tombstones (entity, id, deleted_at, is_cleaned) values (${entity}, ${id}, ${deletedAt}, ${isCleaned})
    on conflict (entity, id) do update set is_cleaned = excluded.is_cleaned, deleted_at = excluded.deleted_at,
      created_at = case when tombstones.deleted_at = excluded.deleted_at then tombstones.created_at else now() end`.execute(
    transaction,
  );
}

export async function unfinishedDeletions(db: QueryExecutorProvider, entity: string): Promise<Deletion[]> {
  const { rows } = await sql<Deletion>`
    select id, deleted_at as "deletedAt" from tombstones
    where entity = ${entity} and not is_cleaned order by created_at limit 100`.execute(db);
  return rows;
}

/** For ids that their owner has again. With `createdAt`, only if the id has not been deleted anew since then. */
export async function removeTombstones(
  db: QueryExecutorProvider,
  entity: string,
  ids: readonly string[],
  createdAt = 'infinity',
): Promise<void> {
  await sql`delete from tombstones where entity = ${entity} and id = any(${ids}) and created_at <= ${createdAt}`.execute(
    db,
  );
}

export async function clearTombstones(db: QueryExecutorProvider, entity: string): Promise<void> {
  await sql`delete from tombstones where entity = ${entity}`.execute(db);
}

/** A tombstone has to outlast any write in flight, and the access tokens of a deleted user. */
export async function pruneTombstones(db: QueryExecutorProvider, limit: number): Promise<number> {
  const { numAffectedRows } = await sql`
    delete from tombstones where ctid = any(array(
      select ctid from tombstones where created_at < now() - interval '2 days' and is_cleaned
      order by created_at limit ${limit}))`.execute(db);
  return Number(numAffectedRows);
}
