import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  Kind,
  typeFromAST,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type ASTNode,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { fragmentsOf } from '../fragments.ts';
import type { Trial } from './trials.ts';

/** The coordinates of a schema that these nodes of a document stand for. */
export function coordinatesAt(
  schema: GraphQLSchema,
  document: DocumentNode,
  nodes: readonly ASTNode[],
): string[] {
  const [types, found] = [new TypeInfo(schema), new Set<string>()];
  const around: string[] = [];
  const coordinateOf = (node: ASTNode): string | undefined => {
    if (node.kind === Kind.FIELD) return `${types.getParentType()?.name}.${node.name.value}`;
    if (node.kind === Kind.ARGUMENT) return `${around.at(-1)}.${node.name.value}`;
    if (node.kind === Kind.DIRECTIVE) return `@${node.name.value}`;
    if (node.kind === Kind.OBJECT_FIELD)
      return `${getNamedType(types.getParentInputType())?.name}.${node.name.value}`;
    if (node.kind === Kind.ENUM) return `${getNamedType(types.getInputType())?.name}.${node.value}`;
    if (node.kind === Kind.NAMED_TYPE) return node.name.value;
    if (node.kind === Kind.INLINE_FRAGMENT) return node.typeCondition?.name.value;
    if (node.kind === Kind.FRAGMENT_SPREAD)
      return fragmentsOf(document).get(node.name.value)?.typeCondition.name.value;
    return node.kind === Kind.OBJECT ? getNamedType(types.getInputType())?.name : undefined;
  };
  visit(
    document,
    visitWithTypeInfo(types, {
      enter(node): void {
        const coordinate = coordinateOf(node) ?? around.at(-1) ?? '';
        around.push(coordinate);
        if (coordinate && nodes.includes(node)) found.add(coordinate);
      },
      leave: () => void around.pop(),
    }),
  );
  return [...found];
}

/** Every input field and enum value that an operation's variables could have. */
export function possibleInputs(schema: GraphQLSchema, { definition }: Trial): string[] {
  const reached = new Set(
    definition.variableDefinitions?.map(({ type }) => getNamedType(typeFromAST(schema, type))),
  );
  const found: string[] = [];
  for (const type of reached) {
    if (isEnumType(type))
      found.push(type.name, ...type.getValues().map(({ name }) => `${type.name}.${name}`));
    for (const field of isInputObjectType(type) ? Object.values(type.getFields()) : []) {
      found.push(String(type), `${String(type)}.${field.name}`);
      reached.add(getNamedType(field.type));
    }
  }
  return found;
}
