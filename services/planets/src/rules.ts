import {
  appendEvent,
  deleteEntity,
  foldedColumn,
  isAnyOf,
  nameColumns,
  onDuplicate,
  parseInput,
  parseIntegerId,
} from '@orrery/subgraph';
import { nameTaken, planetNotFound } from './errors.ts';
import type { MutationUpdatePlanetArgs } from './generated/resolvers.ts';
import { columns, type Context, type Db, type Rows, type Tables } from './generated/tables.ts';
import { newPlanetInput, planetListInput, planetPatchInput, type NewPlanet } from './inputs.ts';

type Planet = Rows['planets'];

export const names = foldedColumn<Tables>('planets.name');
const refuseTakenName = onDuplicate({ planets_name_unique: nameTaken });
const sortColumns = { ID: 'id', NAME: names.key, MEAN_RADIUS: 'mean_radius', MASS: 'mass' } as const;

export function listPlanets({ load }: Context, args: unknown): Promise<Planet[]> {
  const {
    filter: { types, meanRadius, inhabited } = {},
    orderBy,
    ...slice
  } = parseInput(planetListInput, args);
  return load.planets.list(slice, (all) => {
    let query = types ? all.where(isAnyOf('type', types)) : all;
    if (meanRadius?.min !== undefined) query = query.where('mean_radius', '>=', meanRadius.min);
    if (meanRadius?.max !== undefined) query = query.where('mean_radius', '<=', meanRadius.max);
    if (inhabited !== undefined) query = query.where('population', inhabited ? 'is not' : 'is', null);
    return orderBy
      ? query.orderBy(sortColumns[orderBy.field], orderBy.direction === 'ASC' ? 'asc' : 'desc')
      : query;
  });
}

export function insertPlanet(db: Db, { name, type, details }: NewPlanet): Promise<Planet> {
  const values = { ...nameColumns('name', name), type, ...details };
  return db.insertInto('planets').values(values).returning(columns.planets).executeTakeFirstOrThrow();
}

export function createPlanet({ db }: Context, args: unknown): Promise<Planet> {
  const input = parseInput(newPlanetInput, args);
  return db.transaction().execute(async (transaction) => {
    if (!(await names.reserve(transaction, [input.name]))) throw nameTaken();
    const planet = await insertPlanet(transaction, input).catch(refuseTakenName);
    await appendEvent(transaction, { type: 'Planet.created', id: planet.id });
    return planet;
  });
}

export async function updatePlanet({ db }: Context, args: MutationUpdatePlanetArgs): Promise<Planet> {
  const { name, type, details } = parseInput(planetPatchInput, args).input;
  const id = parseIntegerId(args.id);
  if (!id) throw planetNotFound();
  // Kysely leaves out what is undefined. The id keeps an empty patch a valid statement.
  const values = { id, ...(name && nameColumns('name', name)), type, ...details };
  const update = (own: Db): Promise<Planet> =>
    own
      .updateTable('planets')
      .set(values)
      .where('id', '=', id)
      .returning(columns.planets)
      .executeTakeFirstOrThrow(planetNotFound);
  return names.rename(db, { id, name, taken: nameTaken }, update).catch(refuseTakenName);
}

export async function deletePlanet(context: Context, id: string): Promise<boolean> {
  if (await deleteEntity(context, 'planets', id)) return true;
  throw planetNotFound();
}
