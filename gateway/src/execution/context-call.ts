import {
  getOperationAST,
  Kind,
  parse,
  print,
  stripIgnoredCharacters,
  visit,
  type ASTNode,
  type OperationDefinitionNode,
  type SelectionNode,
} from 'graphql';
import { nameNode, setOf } from '../planning/nodes.ts';
import type { DataObject, SubgraphAnswer, SubgraphError } from '../subgraphs/subgraph-answer.ts';

interface ContextCall {
  readonly query: string;
  readonly variables: DataObject;
  readonly representations: readonly unknown[];
  /** For each entity, the variables that hold its `@fromContext` arguments. */
  readonly contexts: readonly DataObject[];
}

type Send = (query: string, variables: DataObject) => Promise<SubgraphAnswer>;

/** The positions of the entities that have the same context. */
type Group = readonly number[];

/** A subgraph may limit aliases as the gateway does. */
const groupsInCall = 50;

const keyOf = (group: number): string => `_c${group}`;

/** The operation with its `_entities` field once for each group, each with variables of its own. */
function repeat(operation: OperationDefinitionNode, own: ReadonlySet<string>, count: number): string {
  const groups = Array.from({ length: count }, (_, group) => keyOf(group));
  const renamed = <Node extends ASTNode>(node: Node, key: string): Node =>
    visit(node, {
      Variable: {
        leave: (variable) =>
          own.has(variable.name.value)
            ? { ...variable, name: nameNode(key + variable.name.value) }
            : undefined,
      },
    });
  const variableDefinitions = operation.variableDefinitions?.flatMap((definition) =>
    own.has(definition.variable.name.value) ? groups.map((key) => renamed(definition, key)) : definition,
  );
  const selections = operation.selectionSet.selections.flatMap((field): SelectionNode | SelectionNode[] =>
    field.kind === Kind.FIELD
      ? groups.map((key) => ({ ...renamed(field, key), alias: nameNode(key) }))
      : field,
  );
  return stripIgnoredCharacters(
    print({ ...operation, variableDefinitions, selectionSet: setOf(selections) }),
  );
}

/**
 * A variable has one value in a call, and entities under different ancestors need different ones. So each
 * context gets an alias of `_entities`, and the answer is put back together as that of a plain call.
 */
export async function callWithContexts(send: Send, call: ContextCall): Promise<SubgraphAnswer> {
  const { query, variables, representations, contexts } = call;
  const groups: Group[] = [
    ...Map.groupBy(contexts.keys(), (index) => JSON.stringify(contexts[index])).values(),
  ];
  const operation = groups.length > 1 && getOperationAST(parse(query, { noLocation: true }));
  if (!operation) return send(query, { ...variables, ...contexts[0], representations });

  const own = new Set(['representations', ...Object.keys(contexts[0] ?? {})]);
  const entities: unknown[] = representations.map(() => null);
  const errors: SubgraphError[] = [];
  let extensions: DataObject | undefined;

  const sendSome = async (some: readonly Group[]): Promise<boolean> => {
    const values = some.flatMap((group, number) =>
      Object.entries({
        ...contexts[group[0] ?? 0],
        representations: group.map((index) => representations[index]),
      }).map(([name, value]) => [keyOf(number) + name, value]),
    );
    const answer = await send(repeat(operation, own, some.length), {
      ...variables,
      ...Object.fromEntries(values),
    });
    if (answer.extensions) extensions = { ...extensions, ...answer.extensions };
    const byKey = new Map<unknown, Group>(some.map((group, number) => [keyOf(number), group]));
    for (const error of answer.errors) {
      const [key, position, ...rest] = error.path ?? [];
      const index = byKey.get(key)?.[Number(position)];
      errors.push({ ...error, path: index === undefined ? undefined : ['_entities', index, ...rest] });
    }
    return some.every((group, number) => {
      const given = answer.data?.[keyOf(number)];
      if (!Array.isArray(given) || given.length !== group.length) return false;
      for (const [position, index] of group.entries()) entities[index] = given[position];
      return true;
    });
  };

  const calls = Map.groupBy(groups, (_, number) => Math.floor(number / groupsInCall));
  const areWhole = await Promise.all(Array.from(calls.values(), sendSome));
  return { data: areWhole.every(Boolean) ? { _entities: entities } : undefined, errors, extensions };
}
