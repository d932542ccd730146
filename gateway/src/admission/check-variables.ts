import { badInput, ExactNumber, type FieldError } from '@orrery/runtime';
import { checkLimit, checkNesting, type Limits } from '@orrery/supergraph/limits';
import {
  coerceInputValue,
  getVariableValues,
  isInputType,
  isNonNullType,
  typeFromAST,
  type GraphQLSchema,
  type VariableDefinitionNode,
} from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';

/** Gives the variables as graphql-js can check them, which is with plain numbers. */
function checkSize(variables: DataObject, limits: Limits): DataObject {
  let count = 0;
  let hasExact = false;
  const visit = (value: unknown, depth: number): void => {
    hasExact ||= value instanceof ExactNumber;
    if (typeof value !== 'object' || value === null) return;
    const items = Array.isArray(value) ? value : Object.values(value);
    checkLimit(limits, 'variableValues', (count += items.length));
    checkNesting(limits, depth);
    for (const item of items) visit(item, depth + 1);
  };
  visit(variables, 0);
  return hasExact ? JSON.parse(JSON.stringify(variables)) : variables;
}

const reportedFaults = 20;

/** The faults of one variable, each with its path, which `getVariableValues` gives only inside a message. */
function faultsOf(
  schema: GraphQLSchema,
  definition: VariableDefinitionNode,
  variables: DataObject,
): FieldError[] {
  const name = definition.variable.name.value;
  const type = typeFromAST(schema, definition.type);
  if (!type || !isInputType(type)) return [];
  if (!Object.hasOwn(variables, name)) {
    const message = { en: 'Is required.', fr: 'Est obligatoire.' };
    return isNonNullType(type) && !definition.defaultValue ? [{ path: [name], message }] : [];
  }
  const problems: FieldError[] = [];
  try {
    coerceInputValue(variables[name], type, (path, _, error) => {
      const reason = error.message.slice(0, 200);
      const message = { en: reason, fr: `Valeur non valide (${reason})` };
      if (problems.push({ path: [name, ...path], message }) === reportedFaults) throw error;
    });
  } catch {
    // Throwing is the only way to stop it, and each further fault would cost an Error.
  }
  return problems;
}

/** The variables with their defaults, or BAD_USER_INPUT naming each one that does not fit its type. */
export function checkVariables(
  schema: GraphQLSchema,
  definitions: readonly VariableDefinitionNode[],
  given: DataObject,
  limits: Limits,
): DataObject {
  const variables = checkSize(given, limits);
  const { coerced } = getVariableValues(schema, definitions, variables, { maxErrors: 1 });
  if (coerced) return coerced;
  throw badInput(definitions.flatMap((definition) => faultsOf(schema, definition, variables)));
}
