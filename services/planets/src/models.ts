import type { Type } from './generated/resolvers.ts';

export interface DetailsModel {
  readonly meanRadius: number;
  readonly mass: string;
  readonly population: number | null;
}

export type InhabitedPlanetDetailsModel = DetailsModel;
export type UninhabitedPlanetDetailsModel = DetailsModel;

export interface PlanetModel extends DetailsModel {
  readonly id: number;
  readonly name: string;
  readonly type: Type;
}
