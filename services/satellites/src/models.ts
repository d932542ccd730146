import type { LifeExists } from './generated/resolvers.ts';

export interface SatelliteModel {
  readonly id: number;
  readonly name: string;
  readonly planetId: number;
  readonly lifeExists: LifeExists;
  readonly firstSpacecraftLandingDate: string | null;
}

export interface PlanetModel {
  readonly id: number | string;
}
