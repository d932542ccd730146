import {
  Kind,
  parse,
  separateOperations,
  valueFromASTUntyped,
  visit,
  type DocumentNode,
  type OperationDefinitionNode,
} from 'graphql';
import type { KnownOperation } from '../in-use.ts';

/** One operation, with its fragments, ready to be tried. */
export interface Trial {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  /** Undefined if no request of it was recorded. */
  readonly variables: Readonly<Record<string, unknown>> | undefined;
}

/** The variables of an operation that is tried with no request. */
export function variableDefaults({
  variableDefinitions = [],
}: OperationDefinitionNode): Record<string, unknown> {
  return Object.fromEntries(
    variableDefinitions.flatMap(({ variable, defaultValue }) =>
      defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
    ),
  );
}

/** A request's own limit on values is far below the largest step. */
function repeated<Item>(items: readonly Item[], length = 0): readonly Item[] {
  const times = Math.ceil(Math.min(length, 100_000) / items.length);
  return times > 1 && items.length > 0
    ? Array.from({ length: times }, () => items)
        .flat()
        .slice(0, length)
    : items;
}

function withSizes(value: unknown, path: string, sizes: Readonly<Record<string, number>>): unknown {
  if (typeof value === 'number') return Object.hasOwn(sizes, path) ? sizes[path] : value;
  if (Array.isArray(value)) return repeated(value, sizes[path]);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      withSizes(inner, path ? `${path}.${key}` : key, sizes),
    ]),
  );
}

/** Each operation in a text, with its recorded page sizes put back. None for a text that cannot be read. */
export function trialsOf({ text, variables, sizes = {} }: KnownOperation): Trial[] {
  let place = 0;
  try {
    const whole = visit(parse(text), {
      ListValue: { leave: (node) => ({ ...node, values: repeated(node.values, sizes[place++]) }) },
      IntValue: { leave: (node) => ({ ...node, value: String(sizes[place++] ?? node.value) }) },
    });
    return Object.values(separateOperations(whole)).flatMap((document) =>
      document.definitions
        .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
        .map((definition) => ({
          document,
          definition,
          variables: variables && Object(withSizes(variables, '', sizes)),
        })),
    );
  } catch {
    return [];
  }
}
