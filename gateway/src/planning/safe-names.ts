import { Kind, visit, type DocumentNode, type FieldNode, type GraphQLSchema, type NameNode } from 'graphql';
import { isAbstractType, isInterfaceType, isObjectType, TypeInfo, visitWithTypeInfo } from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';

/*
 * A client's aliases and variables become keys in the planner's operations and in merged data. There
 * `__proto__` means something to JavaScript, `$representations` to Federation, and `id: name` collides
 * with the key that the planner adds. Such names travel wrapped, and get their own name back at the end.
 */
const wrap = (name: string): string => `_0_${name}_`;

/** The planner's own suffix, for fields that cannot merge under one key. */
const plannerSuffix = /__alias_\d+$/;

const isSpecial = (name: string): boolean =>
  name.startsWith('_') || name in Object.prototype || plannerSuffix.test(name);

function safeVariable(name: string): string {
  return isSpecial(name) || name === 'representations' ? wrap(name) : name;
}

export function safeVariables(variables: DataObject): DataObject {
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [safeVariable(name), value]));
}

/** The client's name for a key in a subgraph's data. */
export function clientKey(key: string): string {
  return key.replace(plannerSuffix, '').replace(/^_0_(.*)_$/, '$1');
}

export function clientPath(path: readonly (string | number)[]): (string | number)[] {
  return path.map((step) => (typeof step === 'string' ? clientKey(step) : step));
}

export interface SafeNames {
  /** The key under which subgraphs give a field. */
  keyOf(field: FieldNode): string;
  /** The document as the planner gets it. */
  rename(document: DocumentNode): DocumentNode;
}

const nameNode = (value: string): NameNode => ({ kind: Kind.NAME, value });

export const typename: FieldNode = { kind: Kind.FIELD, name: nameNode('__typename') };

export function createSafeNames(apiSchema: GraphQLSchema, supergraphSchema: GraphQLSchema): SafeNames {
  const fieldNames = new Set(
    Object.values(supergraphSchema.getTypeMap()).flatMap((type) =>
      isObjectType(type) || isInterfaceType(type) ? Object.keys(type.getFields()) : [],
    ),
  );

  function keyOf({ alias, name }: FieldNode): string {
    if (!alias || alias.value === name.value) return name.value;
    return isSpecial(alias.value) || fieldNames.has(alias.value) ? wrap(alias.value) : alias.value;
  }

  function rename(document: DocumentNode): DocumentNode {
    const types = new TypeInfo(apiSchema);
    return visit(
      document,
      visitWithTypeInfo(types, {
        Variable: { leave: (node) => ({ ...node, name: nameNode(safeVariable(node.name.value)) }) },
        // Introspection needs no subgraph, and the planner knows an older edition of it.
        FragmentDefinition: {
          leave: (node) => (node.typeCondition.name.value.startsWith('__') ? null : undefined),
        },
        Field: {
          leave(node) {
            if (node.selectionSet && node.name.value.startsWith('__')) return typename;
            return node.alias && { ...node, alias: nameNode(keyOf(node)) };
          },
        },
        SelectionSet: {
          // Unless it is asked for, an @interfaceObject subgraph leaves the object's real type unknown.
          leave: (node) =>
            isAbstractType(types.getParentType())
              ? {
                  ...node,
                  selections: [typename, ...node.selections],
                }
              : undefined,
        },
      }),
    );
  }

  return { keyOf, rename };
}
