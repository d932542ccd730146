import { Failure } from '@orrery/runtime';
import {
  getNamedType,
  isAbstractType,
  isObjectType,
  parse,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import { federationReader, type ReadGuards } from './read-guards.ts';

/** Each `Type.field` that a field set selects, at any depth. An interface's field counts for its implementations. */
function coordinatesIn(schema: GraphQLSchema, on: GraphQLNamedType, fields: unknown): string[] {
  const typeInfo = new TypeInfo(schema);
  const found: string[] = [];
  visit(
    parse(`fragment Fields on ${on.name} { ${String(fields)}\n}`),
    visitWithTypeInfo(typeInfo, {
      Field({ name }) {
        const parent = typeInfo.getParentType();
        const types = isAbstractType(parent) ? schema.getPossibleTypes(parent) : parent ? [parent] : [];
        found.push(...types.map((type) => `${type.name}.${name.value}`));
      },
    }),
  );
  return found;
}

/** Another subgraph answers for an `@external` field, unless this one gives it as a key or through `@provides`. */
export function refuseGuardedExternals(schema: GraphQLSchema, guardsOn: ReadGuards): void {
  const usesOf = federationReader(schema);
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  const isGiven = (coordinate: string): boolean =>
    types
      .flatMap((type) => [
        ...usesOf(type, 'key').flatMap(({ fields }) => coordinatesIn(schema, type, fields)),
        ...Object.values(type.getFields()).flatMap((field) =>
          usesOf(field, 'provides').flatMap(({ fields }) =>
            coordinatesIn(schema, getNamedType(field.type), fields),
          ),
        ),
      ])
      .includes(coordinate);
  for (const type of types)
    for (const field of Object.values(type.getFields())) {
      const coordinate = `${type.name}.${field.name}`;
      const isExternal = [field, type].some((each) => usesOf(each, 'external').length > 0);
      // The gateway enforces Federation's own, whichever subgraph has them.
      const guard = [field, ...field.args].flatMap(guardsOn).find((each) => !('anyOf' in each));
      if (guard && isExternal && !isGiven(coordinate))
        throw new Failure(
          `${coordinate} is @external, so its @${guard.directive} cannot be enforced. Guard it in the subgraph that resolves it.`,
        );
    }
}
