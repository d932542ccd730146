import type { Transaction } from 'kysely';
import type { LifeExists } from './generated/resolvers.ts';
import type { Tables } from './generated/tables.ts';
import { insertSatellites } from './rules.ts';

/** In the order of their ids, which the articles' demo data refer to. */
const satellites: [planetId: string, names: string[], lifeExists: LifeExists, firstLanding?: string][] = [
  ['3', ['Moon'], 'OPEN_QUESTION', '1959-09-13'],
  ['4', ['Phobos', 'Deimos'], 'NO_DATA'],
  ['5', ['Io', 'Europa', 'Ganymede', 'Callisto'], 'OPEN_QUESTION'],
  ['6', ['Titan'], 'OPEN_QUESTION', '2005-01-14'],
  ['7', ['Ariel', 'Umbriel', 'Titania', 'Oberon', 'Miranda'], 'NO_DATA'],
  ['8', ['Triton'], 'NO_DATA'],
];

export async function insertDemoData(transaction: Transaction<Tables>): Promise<void> {
  await insertSatellites(
    transaction,
    satellites.flatMap(([planetId, names, lifeExists, firstSpacecraftLandingDate]) =>
      names.map((name) => ({ name, planetId, lifeExists, firstSpacecraftLandingDate })),
    ),
  );
}
