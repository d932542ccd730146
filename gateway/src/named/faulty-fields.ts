import { fieldsAt, type NamedOperation } from '@orrery/supergraph/operations';
import { Kind, type GraphQLFormattedError, type ValueNode } from 'graphql';
import { z } from 'zod';

type Path = readonly (string | number)[];

export interface FaultyField {
  readonly path: Path;
  readonly message: string;
}

const faults = z
  .array(z.object({ path: z.array(z.union([z.string(), z.number()])), message: z.string() }))
  .catch([]);

/** Follows a path into an argument's value, as far as the variable that it meets. */
function fromVariable(value: ValueNode | undefined, [step, ...rest]: Path): Path | undefined {
  if (value?.kind === Kind.VARIABLE)
    return step === undefined ? [value.name.value] : [value.name.value, step, ...rest];
  if (value?.kind === Kind.LIST) return fromVariable(value.values[Number(step)], rest);
  return value?.kind === Kind.OBJECT
    ? fromVariable(value.fields.find(({ name }) => name.value === step)?.value, rest)
    : undefined;
}

/** An error's faulty fields, from the variable's name down. A subgraph names them from its argument's, which a caller has never seen. */
export function faultyFields(
  { definition, document }: NamedOperation,
  error: GraphQLFormattedError,
): FaultyField[] {
  const keys = error.path?.filter((step) => typeof step === 'string') ?? [];
  const given = fieldsAt(definition.selectionSet, keys, document).flatMap((field) => field.arguments ?? []);
  return faults.parse(error.extensions?.fields).map(({ path, message }) => ({
    path: fromVariable(given.find(({ name }) => name.value === path[0])?.value, path.slice(1)) ?? path,
    message,
  }));
}
