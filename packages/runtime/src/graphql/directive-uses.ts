import { DirectiveLocation, Kind, type ConstDirectiveNode, type DocumentNode } from 'graphql';

export interface DirectiveUse {
  readonly node: ConstDirectiveNode;
  /** Such as `Query.books.first`, or `schema`. */
  readonly coordinate: string;
  readonly location: DirectiveLocation;
  /** The location of the top-level definition that it is in. Undefined in a directive's own. */
  readonly within: DirectiveLocation | undefined;
}

interface Element {
  readonly name?: { readonly value: string } | undefined;
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
  readonly fields?: readonly Element[] | undefined;
  readonly arguments?: readonly Element[] | undefined;
  readonly values?: readonly Element[] | undefined;
}

const { SCHEMA, SCALAR, OBJECT, INTERFACE, UNION, ENUM, INPUT_OBJECT } = DirectiveLocation;
const { FIELD_DEFINITION, ARGUMENT_DEFINITION, ENUM_VALUE, INPUT_FIELD_DEFINITION } = DirectiveLocation;

const locations: Readonly<Record<string, DirectiveLocation>> = {
  Schema: SCHEMA,
  ScalarType: SCALAR,
  ObjectType: OBJECT,
  InterfaceType: INTERFACE,
  UnionType: UNION,
  EnumType: ENUM,
  InputObjectType: INPUT_OBJECT,
};

/** Every directive that is applied in a schema's text. */
export function directiveUses({ definitions }: DocumentNode): DirectiveUse[] {
  const uses: DirectiveUse[] = [];
  for (const definition of definitions) {
    if (definition.kind === Kind.OPERATION_DEFINITION || definition.kind === Kind.FRAGMENT_DEFINITION)
      continue;
    const within = locations[definition.kind.replace(/(Definition|Extension)$/, '')];
    const collect = (element: Element, coordinate: string, location = SCHEMA): void => {
      for (const node of element.directives ?? []) uses.push({ node, coordinate, location, within });
      const members = [
        [element.fields, within === INPUT_OBJECT ? INPUT_FIELD_DEFINITION : FIELD_DEFINITION],
        [element.arguments, ARGUMENT_DEFINITION],
        [element.values, ENUM_VALUE],
      ] as const;
      for (const [all = [], inner] of members)
        for (const member of all) collect(member, `${coordinate}.${member.name?.value}`, inner);
    };
    const name = 'name' in definition ? definition.name.value : 'schema';
    collect(definition, within ? name : `@${name}`, within);
  }
  return uses;
}
