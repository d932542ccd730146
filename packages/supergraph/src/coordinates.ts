import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DefinitionNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { Fragments } from './fragments.ts';

/** Whether it belongs to GraphQL itself, so that no change to the schema could take it away. */
export const isBuiltIn: RegExp = /(^|\.)__|^(String|Int|Float|Boolean|ID|@skip|@include|@defer)$/;

/** The types, fields, arguments, input fields, enum values and directives that an operation's text names. */
export function coordinatesInText(
  schema: GraphQLSchema,
  { definition, fragments }: { readonly definition: OperationDefinitionNode; readonly fragments: Fragments },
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
