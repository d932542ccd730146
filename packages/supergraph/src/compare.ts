import { CriticalityLevel, diff } from '@graphql-inspector/core';
import type { GraphQLSchema } from 'graphql';

export interface SchemaChange {
  /** Such as `Planet.name` or `Query.planets.limit`. */
  readonly coordinate: string;
  readonly message: string;
}

export type SchemaChanges = Readonly<Record<'breaking' | 'dangerous' | 'safe', readonly SchemaChange[]>>;

/** Breaking changes fail some client's operations. Dangerous ones can change what a client gets, as a new enum value can. */
export async function compareSchemas(before: GraphQLSchema, after: GraphQLSchema): Promise<SchemaChanges> {
  const changes = await diff(before, after);
  const at = (level: CriticalityLevel): SchemaChange[] =>
    changes
      .filter(({ criticality }) => criticality.level === level)
      .map(({ path = 'schema', message }) => ({ coordinate: path, message }))
      .toSorted((a, b) => Number(a.coordinate > b.coordinate) - Number(a.coordinate < b.coordinate));
  return {
    breaking: at(CriticalityLevel.Breaking),
    dangerous: at(CriticalityLevel.Dangerous),
    safe: at(CriticalityLevel.NonBreaking),
  };
}
