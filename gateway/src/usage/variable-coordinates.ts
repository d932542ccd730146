import { isBuiltIn } from '@orrery/supergraph/coordinates';
import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  typeFromAST,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import type { ValidOperation } from '../planning/valid-operation.ts';

function addValue(type: GraphQLNamedType, value: unknown, found: Set<string>): void {
  if (Array.isArray(value)) {
    for (const item of value) addValue(type, item, found);
  } else if (isEnumType(type)) {
    if (typeof value === 'string' && type.getValue(value)) found.add(`${type.name}.${value}`);
  } else if (isInputObjectType(type) && typeof value === 'object' && value !== null) {
    for (const [name, inner] of Object.entries(value)) {
      const innerType = getNamedType(type.getFields()[name]?.type);
      if (!innerType) continue;
      found.add(`${type.name}.${name}`);
      if (!isBuiltIn.test(innerType.name)) found.add(innerType.name);
      addValue(innerType, inner, found);
    }
  }
}

/** Gives what adds the input fields and enum values in a request's variables. Only names from the schema are taken. */
export function variableReader(
  schema: GraphQLSchema,
  { definition }: ValidOperation,
): (variables: Readonly<Record<string, unknown>>, found: Set<string>) => void {
  const structured = (definition.variableDefinitions ?? []).flatMap(({ variable, type: node }) => {
    const type = getNamedType(typeFromAST(schema, node));
    return isEnumType(type) || isInputObjectType(type) ? { name: variable.name.value, type } : [];
  });
  return (variables, found) => {
    for (const { name, type } of structured) addValue(type, variables[name], found);
  };
}
