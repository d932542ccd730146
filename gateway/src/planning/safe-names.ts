import { Kind, visit, type DocumentNode, type FieldNode, type GraphQLSchema, type NameNode } from 'graphql';
import { isAbstractType, isInterfaceType, isObjectType, TypeInfo, visitWithTypeInfo } from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';

/*
 * A client's aliases and variables become keys in the planner's operations and in merged data. There
 * `__proto__` means something to JavaScript, `$representations` to Federation, and `id: name` collides
 * with the key that the planner adds. Such names travel under a prefix, and get their own name back at the end.
 */
const prefix = '_0_';

const isSpecial = (name: string): boolean => name.startsWith('_') || name in Object.prototype;

export function safeVariable(name: string): string {
  return isSpecial(name) || name === 'representations' ? prefix + name : name;
}

export function safeVariables(variables: DataObject): DataObject {
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [safeVariable(name), value]));
}

/** The client's name for a key in a subgraph's data. The suffix is the planner's own, for fields that cannot merge. */
export function clientKey(key: string): string {
  return (key.startsWith(prefix) ? key.slice(prefix.length) : key).replace(/__alias_\d+$/, '');
}

export interface SafeNames {
  /** The key under which subgraphs give a field. */
  keyOf(field: FieldNode): string;
  /** The document as the planner gets it. */
  rename(document: DocumentNode): DocumentNode;
}

const nameNode = (value: string): NameNode => ({ kind: Kind.NAME, value });

export function createSafeNames(apiSchema: GraphQLSchema, supergraphSchema: GraphQLSchema): SafeNames {
  const fieldNames = new Set(
    Object.values(supergraphSchema.getTypeMap()).flatMap((type) =>
      isObjectType(type) || isInterfaceType(type) ? Object.keys(type.getFields()) : [],
    ),
  );

  function keyOf({ alias, name }: FieldNode): string {
    if (!alias || alias.value === name.value) return name.value;
    return isSpecial(alias.value) || fieldNames.has(alias.value) ? prefix + alias.value : alias.value;
  }

  function rename(document: DocumentNode): DocumentNode {
    const types = new TypeInfo(apiSchema);
    return visit(
      document,
      visitWithTypeInfo(types, {
        Variable: { leave: (node) => ({ ...node, name: nameNode(safeVariable(node.name.value)) }) },
        Field: { leave: (node) => (node.alias ? { ...node, alias: nameNode(keyOf(node)) } : undefined) },
        SelectionSet: {
          // Unless it is asked for, an @interfaceObject subgraph leaves the object's real type unknown.
          leave: (node) =>
            isAbstractType(types.getParentType())
              ? {
                  ...node,
                  selections: [{ kind: Kind.FIELD, name: nameNode('__typename') }, ...node.selections],
                }
              : undefined,
        },
      }),
    );
  }

  return { keyOf, rename };
}
