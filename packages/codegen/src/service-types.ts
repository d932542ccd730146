import { globSync } from 'node:fs';
import { join } from 'node:path';
import type { TableInfo } from '@orrery/postgres/catalog';
import { readTextFile } from '@orrery/runtime/files';
import { loadSchema, type SubgraphConfig } from '@orrery/supergraph';
import { parse } from 'graphql';
import { bind } from './bindings.ts';
import { objectTypesOf } from './entities.ts';
import { modelsOf, resolverTypes, schemaOf } from './resolver-types.ts';
import { tablesOf } from './table-catalog.ts';
import { tableTypes } from './table-types.ts';

/** Whether a service imports its generated tables. One that writes its own has its migrations left alone. */
export function usesGeneratedTables(service: string): boolean {
  return globSync('src/**/*.{ts,js,mts,mjs}', { cwd: service }).some((file) =>
    /generated\/tables(\.[jt]s)?['"]/.test(readTextFile(join(service, file))),
  );
}

/** By its name in `src/generated`, each file that follows from a service's schema and its tables. */
export async function serviceTypes(
  service: string,
  database: readonly TableInfo[],
  others: readonly SubgraphConfig[],
  kit: string,
): Promise<{ 'tables.ts': string; 'resolvers.ts': string }> {
  const tables = tablesOf(database);
  const schemas = await Promise.all(
    others.map(async (other) => [other.name, objectTypesOf(parse(await loadSchema(other)))] as const),
  );
  const bindings = bind({
    types: objectTypesOf(schemaOf(service)),
    tables,
    models: modelsOf(service),
    others: new Map(schemas),
  });
  return {
    'tables.ts': tableTypes(database, tables, bindings, kit),
    'resolvers.ts': await resolverTypes(service, kit, bindings),
  };
}
