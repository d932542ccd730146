import { ApiError, compileOperation, type Meter } from '@orrery/runtime';
import {
  executeSync,
  Kind,
  responsePathAsArray,
  type ExecutionResult,
  type GraphQLError,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { ResponsePart } from '../planning/deferred-parts.ts';
import type { Admitted } from '../planning/operation.ts';
import type { SafeNames } from '../planning/safe-names.ts';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { invalidValue, nullViolation } from './completion-errors.ts';
import { completionSchema, type CompletionContext } from './completion-schema.ts';
import type { LocatedError, LocatedErrors, Path } from './locate-errors.ts';

export interface Completion {
  readonly data: DataObject | null;
  /** The errors met on the way. */
  readonly met: readonly LocatedError[];
}

/** An object of the merged data, and its place in the response. */
export interface Target {
  readonly object: DataObject;
  readonly path: Path;
  /** Unless it is the root, in the first part. */
  readonly typename?: string;
}

interface Outcome {
  readonly admitted: Admitted;
  readonly located: LocatedErrors;
  readonly maxErrors: number;
  readonly meter: Meter;
}

/** Shapes merged data into a part of the client's response, and answers introspection. Only a large part gives a promise. */
export type Complete = (
  part: ResponsePart,
  target: Target,
  outcome: Outcome,
) => Completion | Promise<Completion>;

type CompleteObject = (target: Target, outcome: Outcome) => Completion | Promise<Completion>;

const lost = new Error('lost');

function toLocatedError(
  { originalError, message, path: inner = [] }: GraphQLError,
  above: Path,
  located: LocatedErrors,
): LocatedError {
  const path = [...above, ...inner];
  if (originalError instanceof ApiError) return { path, error: originalError };
  if (originalError === lost) return { path, error: located.lossAt(path) ?? invalidValue };
  const coordinate = /^Cannot return null for non-nullable field (.+)\.$/.exec(message)?.[1];
  return coordinate ? { path, error: nullViolation(coordinate) } : unknownType(path, located);
}

/** An object of unknown type may be one whose `__typename` a failed call was to bring. */
function unknownType(path: Path, located: LocatedErrors): LocatedError {
  return { path, error: located.lossAt([...path, '__typename']) ?? invalidValue };
}

function completerOf(
  schema: GraphQLSchema,
  definition: OperationDefinitionNode,
  names: SafeNames,
  isCompiled: boolean,
): CompleteObject {
  const document = { kind: Kind.DOCUMENT, definitions: [definition] } as const;
  const compiled = isCompiled
    ? compileOperation(schema, document, definition, {
        propertyOf: (field) => names.keyOf(field),
        inTurn: false,
      })
    : undefined;

  return ({ object: rootValue, path: above }, { admitted, located, maxErrors, meter }) => {
    let losses = 0;
    const fieldResolver: GraphQLFieldResolver<unknown, unknown> = (
      parent,
      _,
      __,
      { fieldNodes: [node], path },
    ) => {
      const key = node ? names.keyOf(node) : '';
      const value = isDataObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
      if (
        value !== undefined ||
        losses > maxErrors ||
        !located.lossAt([...above, ...responsePathAsArray(path)])
      )
        return value;
      losses++;
      return lost;
    };
    const context: CompletionContext = { refusalAt: admitted.refusalAt, read: fieldResolver };

    const variables = admitted.coerced;
    const result =
      compiled?.({ rootValue, context, variables, fieldResolver, maxErrors, meter }) ??
      executeSync({
        schema,
        document,
        variableValues: variables,
        rootValue,
        contextValue: context,
        fieldResolver,
      });
    const finish = ({ data = null, errors = [] }: ExecutionResult): Completion => ({
      data,
      met: errors.slice(0, maxErrors + 1).map((error) => toLocatedError(error, above, located)),
    });
    return result instanceof Promise ? result.then(finish) : finish(result);
  };
}

const cannotComplete: CompleteObject = ({ path }, { located }) => ({
  data: null,
  met: [unknownType(path, located)],
});

/** It completes compiled, or with graphql-js. */
export function createCompleter(
  supergraph: LoadedSupergraph,
  names: SafeNames,
  isCompiled: boolean,
): Complete {
  const completion = completionSchema(supergraph);
  const completers = new WeakMap<ResponsePart, Map<string | undefined, CompleteObject>>();

  return (part, target, outcome) => {
    const { typename } = target;
    const byType = completers.get(part) ?? new Map<string | undefined, CompleteObject>();
    let complete = byType.get(typename);
    if (!complete) {
      const schema = typename
        ? completion.rootedAt(typename, part.definition.selectionSet)
        : completion.schema;
      complete = schema ? completerOf(schema, part.definition, names, isCompiled) : cannotComplete;
      completers.set(part, byType.set(typename, complete));
    }
    return complete(target, outcome);
  };
}
