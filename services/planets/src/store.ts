import { countRows, foldedColumn, isAnyOf, nameColumns } from '@orrery/subgraph';
import type { NewPlanet, PlanetList, PlanetPatch } from './inputs.ts';
import type { PlanetModel } from './models.ts';
import type { Db, Tables } from './tables.ts';

const columns = ['id', 'name', 'type', 'mean_radius as meanRadius', 'mass', 'population'] as const;

export const names = foldedColumn<Tables>('planets.name');

const sortColumns = { ID: 'id', NAME: names.key, MEAN_RADIUS: 'mean_radius', MASS: 'mass' } as const;

export function planetsByIds(db: Db, ids: readonly number[]): Promise<PlanetModel[]> {
  return db.selectFrom('planets').select(columns).where(isAnyOf('id', ids)).execute();
}

export function planetByName(db: Db, name: string): Promise<PlanetModel | undefined> {
  return names.find(db.selectFrom('planets').select(columns), name).executeTakeFirst();
}

export function listPlanets(db: Db, { filter, orderBy, offset, limit }: PlanetList): Promise<PlanetModel[]> {
  let query = db.selectFrom('planets').select(columns);
  if (filter?.types) query = query.where(isAnyOf('type', filter.types));
  if (filter?.meanRadius?.min !== undefined) query = query.where('mean_radius', '>=', filter.meanRadius.min);
  if (filter?.meanRadius?.max !== undefined) query = query.where('mean_radius', '<=', filter.meanRadius.max);
  if (filter?.inhabited !== undefined)
    query = query.where('population', filter.inhabited ? 'is not' : 'is', null);
  if (orderBy)
    query = query.orderBy(sortColumns[orderBy.field], orderBy.direction === 'ASC' ? 'asc' : 'desc');
  return query.orderBy('id').offset(offset).limit(limit).execute();
}

export function countPlanets(db: Db): Promise<number> {
  return countRows(db.selectFrom('planets'));
}

export function insertPlanet(db: Db, { name, type, details }: NewPlanet): Promise<PlanetModel> {
  const { meanRadius, mass, population } = details;
  return db
    .insertInto('planets')
    .values({ ...nameColumns('name', name), type, mean_radius: meanRadius, mass, population })
    .returning(columns)
    .executeTakeFirstOrThrow();
}

export function updatePlanet(
  db: Db,
  id: number,
  { name, type, details }: PlanetPatch,
): Promise<PlanetModel | undefined> {
  // Kysely leaves out what is undefined. The id keeps an empty patch a valid statement.
  return db
    .updateTable('planets')
    .set({ id, ...(name && nameColumns('name', name)), type })
    .set({ mean_radius: details?.meanRadius, mass: details?.mass, population: details?.population })
    .where('id', '=', id)
    .returning(columns)
    .executeTakeFirst();
}

export async function deletePlanet(db: Db, id: number): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('planets').where('id', '=', id).executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}
