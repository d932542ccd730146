import {
  deleteEntity,
  foldedColumn,
  nameColumns,
  onDuplicate,
  parseInput,
  parseIntegerId,
  writeReferring,
} from '@orrery/subgraph';
import { nameTaken, satelliteNotFound } from './errors.ts';
import type { MutationUpdateSatelliteArgs } from './generated/resolvers.ts';
import { columns, type Context, type Db, type Rows, type Tables } from './generated/tables.ts';
import { newSatelliteInput, newSatellitesInput, satellitePatchInput, type NewSatellite } from './inputs.ts';

type Satellite = Rows['satellites'];

export const names = foldedColumn<Tables>('satellites.name');
const refuseTakenName = onDuplicate({ satellites_name_unique: nameTaken });

export async function insertSatellites(db: Db, satellites: readonly NewSatellite[]): Promise<Satellite[]> {
  const rows = satellites.map(({ name, planetId, lifeExists, firstSpacecraftLandingDate }) => ({
    ...nameColumns('name', name),
    planet_id: Number(planetId),
    life_exists: lifeExists,
    first_landing: firstSpacecraftLandingDate ?? null,
  }));
  return rows.length === 0
    ? []
    : db.insertInto('satellites').values(rows).returning(columns.satellites).execute();
}

function addSatellites(context: Context, satellites: readonly NewSatellite[]): Promise<Satellite[]> {
  const planetIds = satellites.map(({ planetId }) => planetId);
  return writeReferring(context, { 'satellites.planet_id': planetIds }, async (transaction) => {
    const wanted = satellites.map(({ name }) => name);
    if (!(await names.reserve(transaction, wanted))) throw nameTaken();
    return insertSatellites(transaction, satellites).catch(refuseTakenName);
  });
}

export async function createSatellite(context: Context, args: unknown): Promise<Satellite | undefined> {
  return (await addSatellites(context, [parseInput(newSatelliteInput, args).input]))[0];
}

export function createSatellites(context: Context, args: unknown): Promise<Satellite[]> {
  return addSatellites(context, parseInput(newSatellitesInput, args).inputs);
}

export async function updateSatellite(
  { db }: Context,
  args: MutationUpdateSatelliteArgs,
): Promise<Satellite> {
  const { name, lifeExists, firstSpacecraftLandingDate } = parseInput(satellitePatchInput, args).input;
  const id = parseIntegerId(args.id);
  if (!id) throw satelliteNotFound();
  const update = (own: Db): Promise<Satellite> =>
    own
      .updateTable('satellites')
      .set({ id, ...(name && nameColumns('name', name)) })
      .set({ life_exists: lifeExists, first_landing: firstSpacecraftLandingDate })
      .where('id', '=', id)
      .returning(columns.satellites)
      .executeTakeFirstOrThrow(satelliteNotFound);
  return names.rename(db, { id, name, taken: nameTaken }, update).catch(refuseTakenName);
}

export async function deleteSatellite(context: Context, id: string): Promise<boolean> {
  if (await deleteEntity(context, 'satellites', id)) return true;
  throw satelliteNotFound();
}
