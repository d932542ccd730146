import {
  GraphQLObjectType,
  isInterfaceType,
  isObjectType,
  type GraphQLAbstractType,
  type GraphQLFieldResolver,
  type GraphQLInterfaceType,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import type { RefusalAt } from '../planning/operation.ts';
import { needsRealType } from '../planning/real-type.ts';
import { isDataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';

export interface CompletionContext {
  readonly refusalAt: RefusalAt;
  /** Reads a field from the merged data. */
  readonly read: GraphQLFieldResolver<unknown, unknown>;
}

export interface CompletionSchema {
  /** The schema for a whole response. */
  readonly schema: GraphQLSchema;
  /** The schema for a deferred part of an object with this `__typename`. Undefined if the part needs a type that is not known. */
  rootedAt(typename: string, selectionSet: SelectionSetNode): GraphQLSchema | undefined;
}

/** No type of a schema can have such a name. */
const anyOf = (name: string): string => `any ${name}`;

const viewOf = (schema: GraphQLSchema, overrides: Partial<GraphQLSchema>): GraphQLSchema =>
  Object.assign(Object.create(schema), overrides);

function objectTypeFor(type: GraphQLInterfaceType): GraphQLObjectType {
  const { name, fields } = type.toConfig();
  return new GraphQLObjectType({ name, fields });
}

/**
 * Makes the API schema fit to complete merged data. A guarded field is refused even if the data has it, as it
 * does a key. An object that only an `@interfaceObject` has seen is completed as the interface itself, by an
 * object type that introspection does not list.
 */
export function completionSchema({
  apiSchema,
  accessRules,
  interfaceObjects,
}: LoadedSupergraph): CompletionSchema {
  const interfaces = [...interfaceObjects].map((name) => apiSchema.getType(name)).filter(isInterfaceType);
  const unknownTypes = new Map(interfaces.map((type) => [anyOf(type.name), objectTypeFor(type)]));

  for (const type of [
    ...Object.values(apiSchema.getTypeMap()).filter(isObjectType),
    ...unknownTypes.values(),
  ]) {
    for (const field of Object.values(type.getFields())) {
      const coordinate = `${type.name}.${field.name}`;
      if (!accessRules.has(coordinate)) continue;
      field.resolve = (parent, args, { refusalAt, read }: CompletionContext, info): unknown =>
        refusalAt(coordinate) ?? read(parent, args, undefined, info);
    }
  }

  function typeFor(typename: string, sets: readonly (SelectionSetNode | undefined)[]): string {
    const type = apiSchema.getType(typename);
    return isInterfaceType(type) && !sets.some((set) => needsRealType(apiSchema, type, set))
      ? anyOf(typename)
      : typename;
  }

  for (const type of interfaces) {
    type.resolveType = (value, _, { fieldNodes }) =>
      typeFor(
        isDataObject(value) && typeof value.__typename === 'string' ? value.__typename : type.name,
        fieldNodes.map(({ selectionSet }) => selectionSet),
      );
  }

  const schema =
    interfaces.length === 0
      ? apiSchema
      : viewOf(apiSchema, {
          getType: (name) => unknownTypes.get(name) ?? apiSchema.getType(name),
          isSubType: (above: GraphQLAbstractType, type) =>
            above.name === type.name || apiSchema.isSubType(above, type),
        });

  return {
    schema,
    rootedAt(typename, selectionSet) {
      const type = schema.getType(typeFor(typename, [selectionSet]));
      return isObjectType(type) ? viewOf(schema, { getRootType: () => type }) : undefined;
    },
  };
}
