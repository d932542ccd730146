import type { Language } from '@orrery/runtime';
import { fieldsAt, type NamedOperation } from '@orrery/supergraph/operations';
import {
  Kind,
  type ArgumentNode,
  type GraphQLFormattedError,
  type ObjectFieldNode,
  type ValueNode,
} from 'graphql';
import { z } from 'zod';

type Path = readonly (string | number)[];

export interface InvalidField {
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

/** The variable that is given under a name, at any depth. */
function variableNamed(
  given: readonly (ArgumentNode | ObjectFieldNode)[],
  wanted: unknown,
): string | undefined {
  return given
    .map(({ name, value }) =>
      value.kind === Kind.OBJECT
        ? variableNamed(value.fields, wanted)
        : value.kind === Kind.VARIABLE && name.value === wanted && value.name.value,
    )
    .find((name) => typeof name === 'string');
}

const ofMembers = [
  [/Field "(\w+)" of required type/, { en: 'Is required.', fr: 'Est obligatoire.' }],
  [/Field "(.+?)" is not defined by type/, { en: 'Is not a known field.', fr: 'N’est pas un champ connu.' }],
] as const;

/** graphql-js puts a missing or an unknown member down to its object, and names it only in the message. */
function toMember(field: InvalidField, language: Language): InvalidField {
  for (const [pattern, text] of ofMembers) {
    const member = pattern.exec(field.message)?.[1];
    if (member) return { path: [...field.path, member], message: text[language] };
  }
  return field;
}

/** An error's faulty fields, from the variable's name down. A subgraph names them from its argument's, which a caller has never seen. */
export function invalidFields(
  { definition, document }: NamedOperation,
  error: GraphQLFormattedError,
  language: Language,
): InvalidField[] {
  const keys = error.path?.filter((step) => typeof step === 'string') ?? [];
  const given = fieldsAt(definition.selectionSet, keys, document).flatMap((field) => field.arguments ?? []);
  const taken = variableNamed(given, error.extensions?.field);
  if (taken) return [{ path: [taken], message: error.message }];
  return faults.parse(error.extensions?.fields).map(({ path, message }) => {
    const argument = given.find(({ name }) => name.value === path[0]);
    return toMember({ path: fromVariable(argument?.value, path.slice(1)) ?? path, message }, language);
  });
}
