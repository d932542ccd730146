import {
  Kind,
  parse,
  type ASTNode,
  type DocumentNode,
  type FieldDefinitionNode,
  type TypeNode,
} from 'graphql';

/** An object type, with its extensions. Schemas are read as they are written, since a subgraph's may not build alone. */
export interface ObjectType {
  readonly name: string;
  readonly fields: readonly FieldDefinitionNode[];
  /** The top-level fields of each `@key` that is resolvable. */
  readonly keys: readonly (readonly string[])[];
  readonly keyFields: ReadonlySet<string>;
  readonly isRoot: boolean;
  readonly isQuery: boolean;
}

export const namedType = (type: TypeNode): string =>
  type.kind === Kind.NAMED_TYPE ? type.name.value : namedType(type.type);

export const isList = (type: TypeNode): boolean =>
  type.kind === Kind.NON_NULL_TYPE ? isList(type.type) : type.kind === Kind.LIST_TYPE;

const isNamed = (name: string, wanted: string): boolean =>
  name === wanted || name === `federation__${wanted}`;

export const isExternal = ({ directives = [] }: FieldDefinitionNode): boolean =>
  directives.some(({ name }) => isNamed(name.value, 'external'));

function fieldsIn(fieldSet: ASTNode | undefined): string[] {
  const [operation] = fieldSet?.kind === Kind.STRING ? parse(`{${fieldSet.value}}`).definitions : [];
  return operation?.kind === Kind.OPERATION_DEFINITION
    ? operation.selectionSet.selections.flatMap((each) => (each.kind === Kind.FIELD ? each.name.value : []))
    : [];
}

export function objectTypesOf({ definitions }: DocumentNode): ObjectType[] {
  const roots = new Map(['Query', 'Mutation', 'Subscription'].map((name) => [name.toLowerCase(), name]));
  for (const node of definitions)
    if (node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION)
      for (const { operation, type } of node.operationTypes ?? []) roots.set(operation, type.name.value);
  const nodes = definitions.filter(
    (node) => node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION,
  );
  return Array.from(
    Map.groupBy(nodes, ({ name }) => name.value),
    ([name, parts]) => {
      const keys = parts
        .flatMap(({ directives = [] }) => directives.filter((each) => isNamed(each.name.value, 'key')))
        .map(({ arguments: given = [] }) => ({
          fields: fieldsIn(given.find((each) => each.name.value === 'fields')?.value),
          isResolvable: !given.some(({ value }) => value.kind === Kind.BOOLEAN && !value.value),
        }));
      return {
        name,
        fields: parts.flatMap(({ fields = [] }) => fields),
        keys: keys.filter(({ isResolvable }) => isResolvable).map(({ fields }) => fields),
        keyFields: new Set(keys.flatMap(({ fields }) => fields)),
        isRoot: [...roots.values()].includes(name),
        isQuery: roots.get('query') === name,
      };
    },
  );
}

export const isEntryPoint = (types: readonly ObjectType[], name: string): boolean =>
  types.some(({ isRoot, fields }) => isRoot && fields.some(({ type }) => namedType(type) === name));

/** A mutation says less of who owns an entity: one that changes the fields that a service adds to it returns it too. */
export const isQueried = (types: readonly ObjectType[], name: string): boolean =>
  isEntryPoint(
    types.filter(({ isQuery }) => isQuery),
    name,
  );

/** Of the subgraphs that resolve an entity by its id, the one whose queries give it, or whose mutations do, or else the only one. */
export function ownerOf(
  entity: string,
  subgraphs: ReadonlyMap<string, readonly ObjectType[]>,
): string | undefined {
  const resolving = [...subgraphs].filter(([, types]) =>
    types.some(({ name, keys }) => name === entity && keys.some((key) => key.join() === 'id')),
  );
  const giving = resolving.filter(([, types]) => isEntryPoint(types, entity));
  const querying = resolving.filter(([, types]) => isQueried(types, entity));
  return [querying, giving, resolving].find(({ length }) => length === 1)?.[0]?.[0];
}
