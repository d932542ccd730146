import { ApiError } from '@orrery/runtime';
import { sql, type QueryExecutorProvider } from 'kysely';

interface Creation<Row> {
  /** Chosen by the client, if at all. */
  readonly id: string | undefined;
  readonly authorId: string;
  find(id: string): Promise<Row | null | undefined>;
  /** Gives undefined, and writes nothing, if the id is in use. */
  create(): Promise<Row | undefined>;
}

function idTaken(): ApiError {
  return new ApiError('CONFLICT', { en: 'This id is taken.', fr: 'Cet identifiant est déjà pris.' });
}

/** A create that is safe to repeat: its author gets the first call's row, and anyone else learns nothing of it. */
export async function createOnce<Row extends { readonly authorId: string | null }>(
  creation: Creation<Row>,
): Promise<Row> {
  const { id, authorId } = creation;
  const earlier = async (): Promise<Row | null | undefined> =>
    id === undefined ? undefined : creation.find(id);
  // Looking first lets a repeat succeed even if what the row refers to has gone since, or its owner is down.
  const row = (await earlier()) ?? (await creation.create()) ?? (await earlier());
  if (row?.authorId !== authorId) throw idTaken();
  return row;
}

/** For the transaction that deletes such rows. A late repeat must not bring one back, nor another row pass for it. */
export async function retireIds(transaction: QueryExecutorProvider, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  await sql`insert into retired_ids (id) select unnest(${ids}::uuid[]) on conflict do nothing`.execute(
    transaction,
  );
}

export function retireId(transaction: QueryExecutorProvider, id: string): Promise<void> {
  return retireIds(transaction, [id]);
}

/** For after the insert, which has then waited for any delete under way. */
export async function refuseRetiredId(
  transaction: QueryExecutorProvider,
  id: string | undefined,
): Promise<void> {
  if (id === undefined) return;
  const { rows } = await sql`select from retired_ids where id = ${id}`.execute(transaction);
  if (rows.length > 0) throw idTaken();
}
