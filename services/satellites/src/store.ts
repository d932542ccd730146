import {
  countRows,
  foldedColumn,
  isAnyOf,
  isInBatch,
  nameColumns,
  parentIds,
  type ChildCount,
  type Slice,
} from '@orrery/subgraph';
import type { NewSatellite, SatellitePatch } from './inputs.ts';
import type { SatelliteModel } from './models.ts';
import type { Db, Tables } from './tables.ts';

export const names = foldedColumn<Tables>('satellites.name');

const columns = [
  'id',
  'name',
  'planet_id as planetId',
  'life_exists as lifeExists',
  'first_landing as firstSpacecraftLandingDate',
] as const;

export function satellitesByIds(db: Db, ids: readonly number[]): Promise<SatelliteModel[]> {
  return db.selectFrom('satellites').select(columns).where(isAnyOf('id', ids)).execute();
}

export function satelliteByName(db: Db, name: string): Promise<SatelliteModel | undefined> {
  return names.find(db.selectFrom('satellites').select(columns), name).executeTakeFirst();
}

export function listSatellites(db: Db, { offset, limit }: Slice): Promise<SatelliteModel[]> {
  return db.selectFrom('satellites').select(columns).orderBy('id').offset(offset).limit(limit).execute();
}

export function satellitesOfPlanets(
  db: Db,
  planetIds: readonly number[],
  { offset, limit }: Slice,
): Promise<(SatelliteModel & { parentId: number })[]> {
  return db
    .selectFrom(parentIds(planetIds, 'integer'))
    .crossJoinLateral((parent) =>
      parent
        .selectFrom('satellites')
        .select(columns)
        .whereRef('planet_id', '=', 'parentId')
        .orderBy('id')
        .offset(offset)
        .limit(limit)
        .as('page'),
    )
    .selectAll()
    .orderBy('id')
    .execute();
}

export function countSatellitesOfPlanets(
  db: Db,
  planetIds: readonly number[],
): Promise<ChildCount<number>[]> {
  return db
    .selectFrom('satellites')
    .select(({ fn }) => ['planet_id as parentId', fn.countAll<number>().as('count')])
    .where(isAnyOf('planet_id', planetIds))
    .groupBy('planet_id')
    .execute();
}

export function countSatellites(db: Db): Promise<number> {
  return countRows(db.selectFrom('satellites'));
}

export async function insertSatellites(
  db: Db,
  satellites: readonly NewSatellite[],
): Promise<SatelliteModel[]> {
  if (satellites.length === 0) return [];
  const rows = satellites.map(({ name, planetId, lifeExists, firstSpacecraftLandingDate }) => ({
    ...nameColumns('name', name),
    planet_id: Number(planetId),
    life_exists: lifeExists,
    first_landing: firstSpacecraftLandingDate ?? null,
  }));
  return db.insertInto('satellites').values(rows).returning(columns).execute();
}

export function updateSatellite(
  db: Db,
  id: number,
  patch: SatellitePatch,
): Promise<SatelliteModel | undefined> {
  const { name, lifeExists, firstSpacecraftLandingDate } = patch;
  return db
    .updateTable('satellites')
    .set({ id, ...(name && nameColumns('name', name)) })
    .set({ life_exists: lifeExists, first_landing: firstSpacecraftLandingDate })
    .where('id', '=', id)
    .returning(columns)
    .executeTakeFirst();
}

export async function deleteSatellite(db: Db, id: number): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('satellites').where('id', '=', id).executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

export function deleteSatellitesOfPlanet(db: Db, planetId: number, limit: number): Promise<{ id: number }[]> {
  const batch = db
    .selectFrom('satellites')
    .select('id')
    .where('planet_id', '=', planetId)
    .orderBy('id')
    .limit(limit);
  return db.deleteFrom('satellites').where(isInBatch('id', batch.forUpdate())).returning('id').execute();
}
