// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, ServiceContext, TableLoader } from '@orrery/subgraph';
import { type ColumnType, type Generated, type Kysely } from 'kysely';

/** For Kysely, as the migrations make them. */
export interface Tables {
  planets: {
    id: Generated<number>;
    name: string;
    name_key: string;
    type: "TERRESTRIAL_PLANET" | "GAS_GIANT" | "ICE_GIANT" | "DWARF_PLANET";
    mean_radius: number;
    mass: ColumnType<string, string | number, string | number>;
    population: number | null;
    name_fold: string | null;
    name_folded_from: string | null;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  planets: {
    readonly id: number;
    readonly name: string;
    readonly type: "TERRESTRIAL_PLANET" | "GAS_GIANT" | "ICE_GIANT" | "DWARF_PLANET";
    readonly meanRadius: number;
    readonly mass: string;
    readonly population: number | null;
  };
}

/** For `select` and `returning`. */
export const columns = {
  planets: ["planets.id", "planets.name", "planets.type", "planets.mean_radius as meanRadius", "planets.mass", "planets.population"],
} as const;

export interface Load {
  readonly planets: TableLoader<Tables, "planets", Rows["planets"]> & {
    byId(key: unknown): Lookup<Rows["planets"]>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, never> = {
  tables: {
    planets: {
      name: "planets",
      columns: {
        id: { name: "id", type: "int4" },
        name: { name: "name", type: "text" },
        type: { name: "type", type: "text" },
        meanRadius: { name: "mean_radius", type: "float8" },
        mass: { name: "mass", type: "numeric" },
        population: { name: "population", type: "float8", isNullable: true },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
  },
  types: {
    Planet: {
      table: "planets",
      keys: [["id"]],
      links: {},
      texts: [],
    },
  },
  pages: {},
  owners: {},
};
