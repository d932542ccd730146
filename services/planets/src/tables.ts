import type { Generated, Kysely } from 'kysely';
import type { Type } from './generated/resolvers.ts';

export interface Tables {
  planets: {
    id: Generated<number>;
    name: string;
    name_key: string;
    name_fold: string | null;
    name_folded_from: string | null;
    type: Type;
    mean_radius: number;
    mass: string;
    population: number | null;
  };
}

export type Db = Kysely<Tables>;
