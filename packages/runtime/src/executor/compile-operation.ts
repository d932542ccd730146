import {
  defaultFieldResolver,
  Kind,
  locatedError,
  OperationTypeNode,
  visit,
  type DocumentNode,
  type ExecutionResult,
  type FieldNode,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { collectFields } from 'graphql/execution/collectFields.js';
import { blankOf, compileFields, selectFields, type CompiledField } from './compile-selection.ts';
import { addError, type Compilation, type Execution, type Values } from './execution-state.ts';
import { Meter } from './meter.ts';

export interface OperationInput {
  readonly rootValue?: unknown;
  readonly context?: unknown;
  /** Already coerced. */
  readonly variables: Values;
  /** It collects one error more than this, and then no others. */
  readonly maxErrors?: number;
  /** Default: one with no limit. Past its limit the result is that error alone. */
  readonly meter?: Meter;
  readonly fieldResolver?: GraphQLFieldResolver<unknown, unknown>;
}

/** Gives what graphql-js's `execute` would, or undefined for a request that is left to it. */
export type CompiledOperation = (
  input: OperationInput,
) => ExecutionResult | Promise<ExecutionResult> | undefined;

interface Variant {
  readonly compilation: Compilation;
  readonly select: (execution: Execution) => Values | Promise<Values>;
}

/** An operation is compiled for each combination of its `@skip` and `@include` variables. This many are kept. */
const keptVariants = 4;

function conditionNames(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive({ name, arguments: [condition] = [] }): void {
      if (['skip', 'include'].includes(name.value) && condition?.value.kind === Kind.VARIABLE)
        names.add(condition.value.name.value);
    },
  });
  return [...names];
}

async function selectInTurn(fields: readonly CompiledField[], execution: Execution): Promise<Values> {
  const result = blankOf(fields)();
  for (const { key, run } of fields) result[key] = await run(execution, execution.rootValue, undefined);
  return result;
}

function finish({ errors, meter }: Execution, data: Values | null): ExecutionResult {
  if (meter.refusal) return { errors: [locatedError(meter.refusal, undefined)], data: null };
  return errors.length > 0 ? { errors, data } : { data };
}

function fail(execution: Execution, error: unknown): ExecutionResult {
  addError(execution, locatedError(error, undefined), undefined);
  return finish(execution, null);
}

/**
 * Does once what graphql-js does for every object: collecting fields, finding their definitions, and
 * asking what kind of type each has. The result is closures. graphql-jit would be a little faster, but it
 * writes the client's aliases and literals into source code and evaluates that.
 */
export function compileOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  options: { readonly propertyOf?: (field: FieldNode) => string; readonly inTurn?: boolean } = {},
): CompiledOperation {
  const {
    propertyOf = ({ name }): string => name.value,
    inTurn = operation.operation === OperationTypeNode.MUTATION,
  } = options;
  const rootType = schema.getRootType(operation.operation);
  const fragments = Object.fromEntries(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
  const declared = new Set(operation.variableDefinitions?.map(({ variable }) => variable.name.value));
  const names = conditionNames(document).filter((name) => declared.has(name));
  const variants = new Map<string, Variant>();
  if (!rootType) return () => undefined;

  const variantFor = (variables: Values): Variant => {
    const key = names.map((name) => variables[name]).join();
    const known = variants.get(key);
    if (known) return known;
    const conditions = Object.fromEntries(names.map((name) => [name, variables[name]]));
    const compilation = { schema, operation, fragments, conditions, propertyOf };
    // As it runs, since a null condition makes it throw.
    let root: { fields: CompiledField[]; together: ReturnType<typeof selectFields> } | undefined;
    function compileRoot(type: GraphQLObjectType): NonNullable<typeof root> {
      const collected = collectFields(schema, fragments, conditions, type, operation.selectionSet);
      const fields = compileFields(compilation, type, collected);
      return { fields, together: selectFields(fields) };
    }
    const variant: Variant = {
      compilation,
      select(execution) {
        const { fields, together } = (root ??= compileRoot(rootType));
        return inTurn ? selectInTurn(fields, execution) : together(execution, execution.rootValue, undefined);
      },
    };
    if (variants.size < keptVariants) variants.set(key, variant);
    return variant;
  };

  return ({
    rootValue,
    context,
    variables,
    maxErrors = Infinity,
    fieldResolver = defaultFieldResolver,
    meter = new Meter(),
  }) => {
    const { compilation, select } = variantFor(variables);
    const execution: Execution = {
      compilation,
      rootValue,
      context,
      variables,
      fieldResolver,
      errors: [],
      maxErrors,
      nulled: new Set(),
      flatArguments: new Map(),
      meter,
    };
    try {
      const data = select(execution);
      if (!(data instanceof Promise)) return finish(execution, data);
      return data.then(
        (settled) => finish(execution, settled),
        (error: unknown) => fail(execution, error),
      );
    } catch (error) {
      return fail(execution, error);
    }
  };
}
