import type { Generated, Kysely } from 'kysely';
import type { LifeExists } from './generated/resolvers.ts';

export interface Tables {
  satellites: {
    id: Generated<number>;
    name: string;
    name_key: string;
    name_fold: string | null;
    name_folded_from: string | null;
    planet_id: number;
    life_exists: LifeExists;
    first_landing: string | null;
  };
}

export type Db = Kysely<Tables>;
