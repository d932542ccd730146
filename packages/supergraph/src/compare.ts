import { CriticalityLevel, diff } from '@graphql-inspector/core';
import { isInputObjectType, type GraphQLSchema } from 'graphql';

export interface SchemaChange {
  /** Such as `Planet.name` or `Query.planets.limit`. */
  readonly coordinate: string;
  readonly message: string;
}

export type SchemaChanges = Readonly<Record<'breaking' | 'dangerous' | 'safe', readonly SchemaChange[]>>;

/** The input types that are `@oneOf` in the first schema, and plain in the second. */
function onlyOneOfIn(first: GraphQLSchema, second: GraphQLSchema): string[] {
  return Object.values(first.getTypeMap()).flatMap((type) => {
    const other = second.getType(type.name);
    return isInputObjectType(type) && isInputObjectType(other) && type.isOneOf && !other.isOneOf
      ? type.name
      : [];
  });
}

/** A baseline may or may not list the directives that belong to GraphQL and the gateway. */
const builtIn = /(^|\.)@(defer|oneOf)(\.|$)/;

/** Breaking changes fail some client's operations. Dangerous ones can change what a client gets, as a new enum value can. */
export async function compareSchemas(before: GraphQLSchema, after: GraphQLSchema): Promise<SchemaChanges> {
  const changes = [
    ...(await diff(before, after)).filter(({ path = '' }) => !builtIn.test(path)),
    ...onlyOneOfIn(after, before).map((path) => ({
      path,
      criticality: { level: CriticalityLevel.Breaking },
      message: `Input type '${path}' became @oneOf`,
    })),
    ...onlyOneOfIn(before, after).map((path) => ({
      path,
      criticality: { level: CriticalityLevel.NonBreaking },
      message: `Input type '${path}' is no longer @oneOf`,
    })),
  ];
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
