import { ApiError } from '@orrery/runtime';
import {
  getNullableType,
  isListType,
  isNonNullType,
  TypeInfo,
  validate,
  visit,
  visitWithTypeInfo,
  type ASTNode,
  type FieldNode,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { fragmentsOf } from '../fragments.ts';
import type { CostHints } from '../limits/cost-hints.ts';
import { checkCost, maximumsIn, refusalFor, type Limits, type Maximums } from '../limits/index.ts';
import { variableDefaults, type Trial } from './trials.ts';

export interface OperationError {
  readonly message: string;
  /** Undefined for a limit, which the whole operation is past. */
  readonly nodes?: readonly ASTNode[] | undefined;
}

const noMaximums = maximumsIn({ ORRERY_LIMITS: 'off' });

/** A variable with a default is valid where null is not, and fails there only once a client gives null. */
function nullFaults(schema: GraphQLSchema, { document, variables }: Trial): OperationError[] {
  const [types, problems]: [TypeInfo, OperationError[]] = [new TypeInfo(schema), []];
  if (!Object.values(variables ?? {}).includes(null)) return problems;
  visit(
    document,
    visitWithTypeInfo(types, {
      VariableDefinition: () => false,
      Variable(node): void {
        if (variables?.[node.name.value] === null && isNonNullType(types.getInputType()))
          problems.push({ message: `Variable "$${node.name.value}" is given as null.`, nodes: [node] });
      },
    }),
  );
  return problems;
}

function costFaults(
  schema: GraphQLSchema,
  hints: CostHints,
  { document, definition, variables }: Trial,
  max: Partial<Maximums>,
): OperationError[] {
  const limits: Limits = {
    max: { ...noMaximums, ...max },
    onBreach(breach): never {
      throw refusalFor({ ...breach, refusal: undefined });
    },
  };
  const given = { variables: variables ?? variableDefaults(definition), lacksVariables: !variables };
  try {
    checkCost(definition, { schema, hints, fragments: fragmentsOf(document), ...given }, limits);
    return [];
  } catch (error) {
    if (error instanceof ApiError) return [{ message: error.message }];
    throw error;
  }
}

/** Why a gateway with these limits would refuse an operation. With none, why a subgraph would. */
export function operationErrors(
  trial: Trial,
  schema: GraphQLSchema,
  gateway?: { readonly hints: CostHints; readonly limits: Partial<Maximums> },
): OperationError[] {
  const { document, definition } = trial;
  if (!schema.getRootType(definition.operation))
    return [{ message: `There are no ${definition.operation}s.`, nodes: definition.selectionSet.selections }];
  const invalid = [...validate(schema, document, undefined, { maxErrors: 20 }), ...nullFaults(schema, trial)];
  return invalid.length > 0 || !gateway ? invalid : costFaults(schema, gateway.hints, trial, gateway.limits);
}

/** Whether whoever reads values of the first type can read those of the second. */
function isReadableAs(was: GraphQLType, is: GraphQLType): boolean {
  if (isNonNullType(is)) return isReadableAs(getNullableType(was), is.ofType);
  return isListType(was) && isListType(is) ? isReadableAs(was.ofType, is.ofType) : String(was) === String(is);
}

/** The selected fields whose type has changed. No change of the API stands for those that only services see. */
export function retypedFields(
  { document }: Trial,
  before: GraphQLSchema,
  after: GraphQLSchema,
): OperationError[] {
  const typesIn = (schema: GraphQLSchema): Map<FieldNode, GraphQLType | null | undefined> => {
    const [info, types] = [new TypeInfo(schema), new Map<FieldNode, GraphQLType | null | undefined>()];
    visit(document, visitWithTypeInfo(info, { Field: (node) => void types.set(node, info.getType()) }));
    return types;
  };
  const now = typesIn(after);
  return [...typesIn(before)].flatMap(([node, was]) => {
    const is = now.get(node);
    return was && is && !isReadableAs(was, is)
      ? { message: `Field "${node.name.value}" is ${String(is)}, and was ${String(was)}.`, nodes: [node] }
      : [];
  });
}
