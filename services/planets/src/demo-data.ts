import type { Transaction } from 'kysely';
import { exactMass } from './exact-mass.ts';
import type { Type } from './generated/resolvers.ts';
import type { Tables } from './generated/tables.ts';
import { insertPlanet } from './rules.ts';

/** In the order of their ids, which the other services' demo data refer to. Masses are in 10²⁴ kg. */
const planets: [name: string, type: Type, meanRadius: number, mass: number, population?: number][] = [
  ['Mercury', 'TERRESTRIAL_PLANET', 2439.7, 0.33],
  ['Venus', 'TERRESTRIAL_PLANET', 6051.8, 4.87],
  ['Earth', 'TERRESTRIAL_PLANET', 6371, 5.97, 8.2],
  ['Mars', 'TERRESTRIAL_PLANET', 3389.5, 0.642],
  ['Jupiter', 'GAS_GIANT', 69_911, 1898],
  ['Saturn', 'GAS_GIANT', 58_232, 568],
  ['Uranus', 'ICE_GIANT', 25_362, 86.8],
  ['Neptune', 'ICE_GIANT', 24_622, 102],
];

export async function insertDemoData(transaction: Transaction<Tables>): Promise<void> {
  for (const [name, type, meanRadius, number, population] of planets) {
    const mass = exactMass({ number, tenPower: 24 });
    await insertPlanet(transaction, { name, type, details: { mean_radius: meanRadius, mass, population } });
  }
}
