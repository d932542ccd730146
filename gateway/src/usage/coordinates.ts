import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  TypeInfo,
  typeFromAST,
  visit,
  visitWithTypeInfo,
  type DefinitionNode,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import type { ValidOperation } from '../planning/valid-operation.ts';

/** Whether it belongs to GraphQL itself, so that no change to the schema could take it away. */
const isBuiltIn = /(^|\.)__|^(String|Int|Float|Boolean|ID|@skip|@include|@defer)$/;

/** The types, fields, arguments, input fields, enum values and directives that an operation's text names. */
export function coordinatesInText(
  schema: GraphQLSchema,
  { definition, fragments }: ValidOperation,
): string[] {
  const found = new Set<string | undefined>();
  const types = new TypeInfo(schema);
  const reached = new Set<DefinitionNode>([definition]);

  /** Selecting an interface's field uses that of each implementation. */
  function addField(suffix = ''): void {
    const [parent, field] = [types.getParentType(), types.getFieldDef()];
    if (!parent || !field || field.name.startsWith('__')) return;
    for (const { name } of [parent, ...(isInterfaceType(parent) ? schema.getPossibleTypes(parent) : [])])
      found.add(name).add(`${name}.${field.name}${suffix}`);
    found.add(getNamedType(field.type).name);
  }
  const inputName = (): string | undefined => getNamedType(types.getInputType())?.name;
  const visitor = visitWithTypeInfo(types, {
    Field: () => addField(),
    Argument({ name }): void {
      if (types.getDirective() || types.getFieldDef()?.name.startsWith('__')) return;
      addField(`.${name.value}`);
      found.add(inputName());
    },
    ObjectField: ({ name }) =>
      void found.add(`${getNamedType(types.getParentInputType())?.name}.${name.value}`).add(inputName()),
    ObjectValue: () => (isInputObjectType(getNamedType(types.getInputType())) ? undefined : false),
    EnumValue: ({ value }) =>
      void (isEnumType(getNamedType(types.getInputType())) && found.add(`${inputName()}.${value}`)),
    NamedType: ({ name }) => void found.add(name.value),
    Directive: ({ name }) => void found.add(`@${name.value}`),
    FragmentSpread({ name }): void {
      const fragment = fragments.get(name.value);
      if (fragment) reached.add(fragment);
    },
  });
  for (const node of reached) visit(node, visitor);
  return [...found].filter((each): each is string => each !== undefined && !isBuiltIn.test(each));
}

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
