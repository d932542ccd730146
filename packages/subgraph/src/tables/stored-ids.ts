import { ApiError, Failure } from '@orrery/runtime';
import { sql, type AnyColumnWithTable, type SqlBool } from 'kysely';
import type { Reference } from '../references/reference.ts';
import { tableNamed, type Catalog } from './catalog.ts';
import { deleteRows } from './deletions.ts';
import { orderOf } from './key-loaders.ts';
import { keyParser } from './keys.ts';

type Forget<Tables> = Reference<Tables>['forget'];

/** A column that holds ids of another service's entity: a foreign key across services. */
type StoredId<Tables, Entity extends string> = (
  | { readonly entity: Entity; readonly service?: string }
  | { readonly entity: string; readonly service: string }
) & {
  /** A function handles a batch of rows, and gives how many. It is called until that is 0. */
  readonly onDelete: 'cascade' | 'set null' | Forget<Tables>;
  /** The error for a write that refers to one that is not there. Default: NOT_FOUND. */
  readonly missing?: (id: string) => ApiError;
};

export type StoredIds<Tables, Entity extends string> = {
  readonly [Column in AnyColumnWithTable<Tables, keyof Tables>]?: StoredId<Tables, Entity>;
};

function referenceOf<Tables>(
  catalog: Catalog,
  storedIn: AnyColumnWithTable<Tables, keyof Tables>,
  { entity, service = catalog.owners[entity], onDelete, missing }: StoredId<Tables, string>,
): Reference<Tables> {
  const refuse = (reason: string): Failure => new Failure(`The reference in ${storedIn} ${reason}.`);
  const [tableName = '', name = ''] = storedIn.split('.');
  const table = tableNamed(catalog, tableName);
  const [property = '', column] = Object.entries(table.columns).find(([, each]) => each.name === name) ?? [];
  if (!column || !(property in table.indexed || table.unique.some((key) => key.join() === property)))
    throw refuse('needs an index that starts with that column. Add one, and run "npm run generate"');
  if (!service) throw refuse(`needs a "service", since the schemas do not show which one owns ${entity}`);
  if (onDelete === 'set null' && !column.isNullable)
    throw refuse('cannot be set to null, since it is "not null"');
  const [parse, from, ref] = [keyParser(column), sql.id(table.name), sql.id(name)];

  const forget: Forget<Tables> = async (transaction, id, { limit }) => {
    if (parse(id) === undefined) return 0;
    // In the index's order, so that no batch walks the rows of those before. Once locked, a row stays in its place.
    const { rows } = await sql<{ place: string }>`
      select ctid as place from ${from} where ${ref} = ${id}${sql.raw(orderOf(table, property))}
      limit ${limit} for ${sql.raw(onDelete === 'cascade' ? 'update' : 'no key update')}`.execute(
      transaction,
    );
    if (rows.length === 0) return 0;
    // Partitions share places. `is true` keeps PostgreSQL from walking the index again.
    const inBatch = sql<SqlBool>`ctid = any(${rows.map(({ place }) => place)}::tid[]) and (${ref} = ${id}) is true`;
    if (onDelete === 'cascade') return deleteRows(transaction, catalog, table, inBatch);
    return Number(
      (await sql`update ${from} set ${ref} = null where ${inBatch}`.execute(transaction)).numAffectedRows,
    );
  };

  return {
    entity,
    lookUp: {
      service,
      query: `query ${entity}sByKey($keys:[_Any!]!){_entities(representations:$keys){...on ${entity}{id}}}`,
    },
    parseId(given): string | number | undefined {
      const id = parse(given);
      return typeof id === 'boolean' ? undefined : id;
    },
    missing:
      missing ??
      ((id) =>
        new ApiError('NOT_FOUND', {
          en: `There is no ${entity} with the id "${id}".`,
          fr: `Aucun objet ${entity} n’a l’identifiant « ${id} ».`,
        })),
    storedIn: [storedIn],
    forget: typeof onDelete === 'function' ? onDelete : forget,
  };
}

/** One reference for each entity. Its columns are cleaned up in the order in which they are declared. */
export function referencesOf<Tables>(
  catalog: Catalog,
  declared: StoredIds<Tables, string>,
): Reference<Tables>[] {
  const references = new Map<string, Reference<Tables>>();
  const columns: [AnyColumnWithTable<Tables, keyof Tables>, StoredId<Tables, string>][] = Object(
    Object.entries(declared),
  );
  for (const [column, stored] of columns) {
    const [next, before] = [referenceOf(catalog, column, stored), references.get(stored.entity)];
    references.set(
      stored.entity,
      before
        ? {
            ...before,
            storedIn: [...before.storedIn, column],
            // Columns may share a function, which would have nothing left to do the second time.
            ...(before.forget !== next.forget && {
              forget: async (...args) => (await before.forget(...args)) || next.forget(...args),
            }),
          }
        : next,
    );
  }
  return [...references.values()];
}
