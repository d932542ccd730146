import { appendEvents } from '@orrery/postgres';
import { sql, type Kysely, type RawBuilder, type SqlBool, type Transaction } from 'kysely';
import { retireIds } from '../create-once.ts';
import { columnOf, tableNamed, type Catalog, type CatalogTable } from './catalog.ts';
import { keyParser } from './keys.ts';

/** Deletes rows. If they are entities, other services are told, and a UUID is never taken again. Gives how many. */
export async function deleteRows<Tables>(
  transaction: Transaction<Tables>,
  catalog: Catalog,
  table: CatalogTable,
  where: RawBuilder<SqlBool>,
): Promise<number> {
  const entities = Object.entries(catalog.types)
    .filter(
      ([, type]) => catalog.tables[type.table] === table && type.keys.some((key) => key.join() === 'id'),
    )
    .map(([name]) => name);
  const id = entities.length > 0 ? columnOf(table, 'id') : undefined;
  const { rows } = await sql<{ id: string | number }>`
    delete from ${sql.id(table.name)} where ${where} returning ${id ? sql.id(id.name) : sql`null`} as id`.execute(
    transaction,
  );
  if (id?.type === 'uuid')
    await retireIds(
      transaction,
      rows.map((row) => String(row.id)),
    );
  await appendEvents(
    transaction,
    entities.flatMap((type) => rows.map((row) => ({ type: `${type}.deleted`, id: row.id }))),
  );
  return rows.length;
}

/**
 * Deletes a row by its primary key, and logs `<Type>.deleted` for the services that store its id. False if there
 * was none. `db` may be a transaction.
 */
export async function deleteEntity<Tables>(
  { db, catalog }: { readonly db: Kysely<Tables>; readonly catalog?: Catalog | undefined },
  name: NoInfer<keyof Tables & string>,
  id: unknown,
): Promise<boolean> {
  if (!catalog) throw new Error('deleteEntity needs a service that has a catalog');
  const table = tableNamed(catalog, name);
  const [property, ...others] = table.primaryKey;
  if (!property || others.length > 0)
    throw new Error(`deleteEntity needs a primary key of one column in ${name}`);
  const column = columnOf(table, property);
  const key = keyParser(column)(id);
  if (key === undefined) return false;
  const remove = (transaction: Transaction<Tables>): Promise<number> =>
    deleteRows(transaction, catalog, table, sql`${sql.id(column.name)} = ${key}`);
  return (await (isTransaction(db) ? remove(db) : db.transaction().execute(remove))) > 0;
}

const isTransaction = <Tables>(db: Kysely<Tables>): db is Transaction<Tables> => db.isTransaction;
