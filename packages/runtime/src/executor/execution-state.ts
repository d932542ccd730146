import {
  locatedError,
  responsePathAsArray,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLError,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type ResponsePath,
} from 'graphql';
import { withoutStacks } from '../errors/without-stacks.ts';
import type { Meter } from './meter.ts';

export type Values = Record<string, unknown>;

/** What is known before any request. */
export interface Compilation {
  readonly schema: GraphQLSchema;
  readonly operation: OperationDefinitionNode;
  readonly fragments: Record<string, FragmentDefinitionNode>;
  /** The variables of `@skip` and `@include`, which each have one value in a compilation. */
  readonly conditions: Values;
  /** The property of its parent that a field with no resolver reads. */
  readonly propertyOf: (field: FieldNode) => string;
}

/** A field at one place in an operation. */
export interface Site {
  readonly parentType: GraphQLObjectType;
  readonly definition: GraphQLField<unknown, unknown>;
  readonly nodes: readonly [FieldNode, ...FieldNode[]];
}

/** One run of a compiled operation. */
export interface Execution {
  readonly compilation: Compilation;
  readonly rootValue: unknown;
  readonly context: unknown;
  readonly variables: Values;
  /** For a field with no resolver whose property is undefined or a function. */
  readonly fieldResolver: GraphQLFieldResolver<unknown, unknown>;
  readonly errors: GraphQLError[];
  /** Once there are more errors than this, a place that fails is null with none. */
  readonly maxErrors: number;
  /** The places that an error has made null. Later errors from inside them are dropped. */
  readonly nulled: Set<ResponsePath | undefined>;
  readonly flatArguments: Map<Site, Values>;
  readonly meter: Meter;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  const canHaveThen = typeof value === 'function' || (typeof value === 'object' && value !== null);
  return canHaveThen && typeof Reflect.get(value, 'then') === 'function';
}

export function infoOf(
  { compilation, rootValue, variables }: Execution,
  site: Site,
  place: ResponsePath,
): GraphQLResolveInfo {
  // An item of a list is told of its field.
  let path = place;
  while (typeof path.key === 'number' && path.prev) path = path.prev;
  return {
    fieldName: site.definition.name,
    fieldNodes: site.nodes,
    returnType: site.definition.type,
    parentType: site.parentType,
    path,
    schema: compilation.schema,
    fragments: compilation.fragments,
    rootValue,
    operation: compilation.operation,
    variableValues: variables,
  };
}

export function addError(
  { errors, nulled }: Execution,
  error: GraphQLError,
  path: ResponsePath | undefined,
): void {
  for (let place = path; place; place = place.prev) if (nulled.has(place)) return;
  if (nulled.has(undefined)) return;
  nulled.add(path);
  errors.push(error);
}

/** An error takes about as long as this many bytes of a response. */
const errorWork = 50;

/** Records an error and gives null, or throws it on to the parent if this place cannot be null. */
export function failAt(
  execution: Execution,
  site: Site,
  path: ResponsePath,
  isNonNull: boolean,
  thrown: unknown,
): null {
  execution.meter.addWork(errorWork);
  if (execution.errors.length > execution.maxErrors) {
    if (isNonNull) throw thrown;
    return null;
  }
  const error = withoutStacks(() => locatedError(thrown, site.nodes, responsePathAsArray(path)));
  if (isNonNull) throw error;
  addError(execution, error, path);
  return null;
}
