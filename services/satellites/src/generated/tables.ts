// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from '@orrery/subgraph';
import { type ColumnType, type Generated, type Kysely } from 'kysely';

/** For Kysely, as the migrations make them. */
export interface Tables {
  satellites: {
    id: Generated<number>;
    name: string;
    name_key: string;
    planet_id: number;
    life_exists: "YES" | "OPEN_QUESTION" | "NO_DATA";
    first_landing: ColumnType<string | null, string | Date | null, string | Date | null>;
    name_fold: string | null;
    name_folded_from: string | null;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  satellites: {
    readonly id: number;
    readonly name: string;
    readonly planetId: number;
    readonly lifeExists: "YES" | "OPEN_QUESTION" | "NO_DATA";
    readonly firstLanding: string | null;
  };
}

/** For `select` and `returning`. */
export const columns = {
  satellites: ["satellites.id", "satellites.name", "satellites.planet_id as planetId", "satellites.life_exists as lifeExists", "satellites.first_landing as firstLanding"],
} as const;

export interface Load {
  readonly satellites: TableLoader<Tables, "satellites", Rows["satellites"]> & {
    byId(key: unknown): Lookup<Rows["satellites"]>;
    /** In the order of id. */
    byPlanetId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["satellites"][]>;
    /** In the order of id. */
    pageByPlanetId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["satellites"]>>;
    countByPlanetId(key: unknown): Promise<number>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, 'Planet'> = {
  tables: {
    satellites: {
      name: "satellites",
      columns: {
        id: { name: "id", type: "int4" },
        name: { name: "name", type: "text" },
        planetId: { name: "planet_id", type: "int4" },
        lifeExists: { name: "life_exists", type: "text" },
        firstLanding: { name: "first_landing", type: "date", isNullable: true },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {
        planetId: ["id"],
      },
    },
  },
  types: {
    Satellite: {
      table: "satellites",
      keys: [["id"]],
      links: {
        planet: "planetId",
      },
      texts: [],
    },
  },
  pages: {},
  owners: {
    Planet: "planets",
  },
};
