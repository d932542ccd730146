import {
  appendEvent,
  onDuplicate,
  parseInput,
  parseIntegerId,
  sliceInput,
  writeReferring,
} from '@orrery/subgraph';
import { nameTaken, satelliteNotFound } from './errors.ts';
import type {
  MutationCreateSatelliteArgs,
  MutationCreateSatellitesArgs,
  MutationUpdateSatelliteArgs,
  PlanetSatellitesArgs,
  QuerySatellitesArgs,
} from './generated/resolvers.ts';
import { newSatelliteInput, newSatellitesInput, satellitePatchInput, type NewSatellite } from './inputs.ts';
import type { Context } from './loaders.ts';
import type { PlanetModel, SatelliteModel } from './models.ts';
import { planets } from './references.ts';
import * as store from './store.ts';

const refuseTakenName = onDuplicate({ satellites_name_unique: nameTaken });

export function listSatellites({ db }: Context, args: QuerySatellitesArgs): Promise<SatelliteModel[]> {
  return store.listSatellites(db, parseInput(sliceInput, args));
}

export function listSatellitesOfPlanet(
  { loaders }: Context,
  planetId: PlanetModel['id'],
  args: PlanetSatellitesArgs,
): Promise<SatelliteModel[]> {
  return loaders.satellitesOfPlanet.load(planetId, parseInput(sliceInput, args));
}

export function findSatelliteByName({ db }: Context, name: string): Promise<SatelliteModel | undefined> {
  return store.satelliteByName(db, name);
}

function addSatellites(context: Context, satellites: readonly NewSatellite[]): Promise<SatelliteModel[]> {
  const ids = satellites.map(({ planetId }) => planetId);
  return writeReferring(context, [{ to: planets, ids }], async (transaction) => {
    const names = satellites.map(({ name }) => name);
    if (!(await store.names.reserve(transaction, names))) throw nameTaken();
    return store.insertSatellites(transaction, satellites).catch(refuseTakenName);
  });
}

export async function createSatellite(
  context: Context,
  args: MutationCreateSatelliteArgs,
): Promise<SatelliteModel | undefined> {
  const [satellite] = await addSatellites(context, [parseInput(newSatelliteInput, args).input]);
  return satellite;
}

export function createSatellites(
  context: Context,
  args: MutationCreateSatellitesArgs,
): Promise<SatelliteModel[]> {
  return addSatellites(context, parseInput(newSatellitesInput, args).inputs);
}

export async function updateSatellite(
  { db }: Context,
  args: MutationUpdateSatelliteArgs,
): Promise<SatelliteModel> {
  const { input } = parseInput(satellitePatchInput, args);
  const id = parseIntegerId(args.id);
  if (!id) throw satelliteNotFound();
  const satellite = await store.names.rename(db, { id, name: input.name, taken: nameTaken }, (own) =>
    store.updateSatellite(own, id, input).catch(refuseTakenName),
  );
  if (!satellite) throw satelliteNotFound();
  return satellite;
}

export function deleteSatellite({ db }: Context, givenId: string): Promise<boolean> {
  const id = parseIntegerId(givenId);
  return db.transaction().execute(async (transaction) => {
    if (!id || !(await store.deleteSatellite(transaction, id))) throw satelliteNotFound();
    await appendEvent(transaction, { type: 'Satellite.deleted', id });
    return true;
  });
}
