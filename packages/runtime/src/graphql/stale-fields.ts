import {
  getNamedType,
  getOperationAST,
  isInterfaceType,
  isObjectType,
  Kind,
  type DocumentNode,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';

/** A selection set, with the name of its type. That is `?` for a type that the schema does not show. */
type Selected = readonly [type: string, selections: SelectionSetNode | undefined];

interface Field {
  readonly key: string;
  readonly type: string;
  readonly name: string;
  readonly below: Selected;
}

const coordinateOf = ({ type, name }: Field): string => `${type}.${name}`;

function fieldReader(
  schema: GraphQLSchema,
  document: DocumentNode,
): { root: Selected; fieldsOf: (selected: readonly Selected[]) => Field[] } {
  const fragments = new Map(
    document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [],
    ),
  );

  function fieldsOf(selected: readonly Selected[], seen = new Set<unknown>()): Field[] {
    return selected.flatMap(([type, set]) => {
      if (!set || seen.has(set)) return [];
      seen.add(set);
      return set.selections.flatMap((node): Field[] => {
        if (node.kind !== Kind.FIELD) {
          const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
          return fieldsOf([[fragment?.typeCondition?.name.value ?? type, fragment?.selectionSet]], seen);
        }
        const [parent, name] = [schema.getType(type), node.name.value];
        const definition =
          isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[name] : undefined;
        const below = [getNamedType(definition?.type)?.name ?? '?', node.selectionSet] as const;
        return [{ key: node.alias?.value ?? name, type, name, below }];
      });
    });
  }

  return {
    root: [schema.getQueryType()?.name ?? 'Query', getOperationAST(document)?.selectionSet],
    fieldsOf,
  };
}

/** Each `Type.field` that a query selects, as `staleFields` names them. */
export function selectedFields(schema: GraphQLSchema, document: DocumentNode): Set<string> {
  const { root, fieldsOf } = fieldReader(schema, document);
  const found = new Set<string>();
  for (let level = fieldsOf([root]); level.length > 0; level = fieldsOf(level.map(({ below }) => below)))
    for (const field of level) found.add(coordinateOf(field));
  return found;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Equal for two values that differ at most in the order of their lists. */
function inAnyOrder(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inAnyOrder).toSorted().join()}]`;
  if (!isObject(value)) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, each]) => `${key}:${inAnyOrder(each)}`)
    .join()}}`;
}

/**
 * The `Type.field`s in which two answers to a query differ. Where `readsTables`, the order of a list does not count,
 * since PostgreSQL may give rows in any order that a statement leaves open.
 */
export function staleFields(
  schema: GraphQLSchema,
  document: DocumentNode,
  [cached, fresh]: readonly [unknown, unknown],
  { readsTables }: { readonly readsTables: boolean },
): string[] {
  const { root, fieldsOf } = fieldReader(schema, document);
  const textOf = readsTables ? inAnyOrder : JSON.stringify;

  function compare(
    before: unknown,
    after: unknown,
    owners: readonly Field[],
    selected: readonly Selected[],
  ): string[] {
    if (textOf(before) === textOf(after)) return [];
    if (Array.isArray(before) && Array.isArray(after) && before.length === after.length)
      return before.flatMap((item, index) => compare(item, after[index], owners, selected));
    const all = fieldsOf(selected);
    // Another object in the same place is the doing of the field that gave it.
    if (
      !isObject(before) ||
      !isObject(after) ||
      all.length === 0 ||
      (owners.length > 0 &&
        (textOf(before.id) !== textOf(after.id) || before.__typename !== after.__typename))
    )
      return owners.map(coordinateOf);
    return Object.keys({ ...before, ...after }).flatMap((key) => {
      const named = all.filter((field) => field.key === key);
      const exact = named.filter(({ type }) => type === after.__typename);
      const fields = exact.length > 0 ? exact : named;
      return compare(
        before[key],
        after[key],
        fields,
        fields.map(({ below }) => below),
      );
    });
  }

  // An entity that comes or goes has no field of the schema above it, so all of its own stand for it.
  const entities = fieldsOf(
    fieldsOf([root]).flatMap(({ name, below }) => (name === '_entities' ? [below] : [])),
  );
  const found = compare(cached, fresh, [], [root]).flatMap((each) =>
    each.endsWith('._entities')
      ? entities.filter(({ name }) => name !== '__typename').map(coordinateOf)
      : each,
  );
  return [...new Set(found)];
}

/** Why a field may have changed with no write, and what to do. */
export function likelyCause(field: string, { readsTables }: { readonly readsTables: boolean }): string {
  const cause = readsTables
    ? 'its resolver, a loader or a getter also uses something that the cache cannot see, such as a module variable or a result kept between requests'
    : 'it reads no table, so its resolver or getter uses something that the cache cannot see, such as a module variable';
  return `${cause}. Keep that in the context's state, or say cache: { except: ['${field}'] } in the service`;
}

export function mismatchMessage(fields: readonly string[], facts: { readonly readsTables: boolean }): string {
  return `The cache's answer for ${fields.join(', ')} differs from a new one, with no write in between. Likely cause: ${likelyCause(fields[0] ?? '', facts)}.`;
}
