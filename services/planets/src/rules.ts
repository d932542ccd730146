import { appendEvent, isStorable, onDuplicate, parseInput, parseIntegerId } from '@orrery/subgraph';
import { nameTaken, planetNotFound } from './errors.ts';
import type {
  MutationCreatePlanetArgs,
  MutationUpdatePlanetArgs,
  QueryPlanetsArgs,
} from './generated/resolvers.ts';
import { newPlanetInput, planetListInput, planetPatchInput } from './inputs.ts';
import type { Context } from './loaders.ts';
import type { PlanetModel } from './models.ts';
import * as store from './store.ts';

const refuseTakenName = onDuplicate({ planets_name_unique: nameTaken });

export function listPlanets({ db }: Context, args: QueryPlanetsArgs): Promise<PlanetModel[]> {
  return store.listPlanets(db, parseInput(planetListInput, args));
}

export async function findPlanetByName({ db }: Context, name: string): Promise<PlanetModel | undefined> {
  return isStorable(name) ? store.planetByName(db, name) : undefined;
}

export function createPlanet({ db }: Context, args: MutationCreatePlanetArgs): Promise<PlanetModel> {
  const input = parseInput(newPlanetInput, args);
  return db.transaction().execute(async (transaction) => {
    const planet = await store.insertPlanet(transaction, input).catch(refuseTakenName);
    await appendEvent(transaction, { type: 'Planet.created', id: planet.id });
    return planet;
  });
}

export async function updatePlanet({ db }: Context, args: MutationUpdatePlanetArgs): Promise<PlanetModel> {
  const { input } = parseInput(planetPatchInput, args);
  const id = parseIntegerId(args.id);
  const planet = id && (await store.updatePlanet(db, id, input).catch(refuseTakenName));
  if (!planet) throw planetNotFound();
  return planet;
}

export function deletePlanet({ db }: Context, givenId: string): Promise<boolean> {
  const id = parseIntegerId(givenId);
  return db.transaction().execute(async (transaction) => {
    if (!id || !(await store.deletePlanet(transaction, id))) throw planetNotFound();
    await appendEvent(transaction, { type: 'Planet.deleted', id });
    return true;
  });
}
