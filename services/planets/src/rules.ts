import { appendEvent, onDuplicate, parseInput, parseIntegerId } from '@orrery/subgraph';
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

export function findPlanetByName({ db }: Context, name: string): Promise<PlanetModel | undefined> {
  return store.planetByName(db, name);
}

export function createPlanet({ db }: Context, args: MutationCreatePlanetArgs): Promise<PlanetModel> {
  const input = parseInput(newPlanetInput, args);
  return db.transaction().execute(async (transaction) => {
    if (!(await store.names.reserve(transaction, [input.name]))) throw nameTaken();
    const planet = await store.insertPlanet(transaction, input).catch(refuseTakenName);
    await appendEvent(transaction, { type: 'Planet.created', id: planet.id });
    return planet;
  });
}

export async function updatePlanet({ db }: Context, args: MutationUpdatePlanetArgs): Promise<PlanetModel> {
  const { input } = parseInput(planetPatchInput, args);
  const id = parseIntegerId(args.id);
  if (!id) throw planetNotFound();
  const planet = await store.names.rename(db, { id, name: input.name, taken: nameTaken }, (own) =>
    store.updatePlanet(own, id, input).catch(refuseTakenName),
  );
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
