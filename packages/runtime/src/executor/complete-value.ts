import {
  defaultTypeResolver,
  GraphQLBoolean,
  GraphQLID,
  GraphQLInt,
  GraphQLString,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLAbstractType,
  type GraphQLLeafType,
  type GraphQLNullableType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type ResponsePath,
} from 'graphql';
import { failAt, infoOf, isPromise, type Compilation, type Execution, type Site } from './execution-state.ts';

/** Turns a resolved value into its part of the response, or a promise of that. */
export type Complete = (execution: Execution, value: unknown, path: ResponsePath) => unknown;

/** Compiles the sub-selection of a site for one object type. */
export type CompileSelection = (type: GraphQLObjectType) => Complete;

/** Whether a value is already what its type would serialize it to. */
export function finishedTest(type: GraphQLNullableType): (value: unknown) => boolean {
  if (type === GraphQLString || type === GraphQLID) return (value) => typeof value === 'string';
  if (type === GraphQLInt) return (value) => typeof value === 'number' && (value | 0) === value;
  if (type === GraphQLBoolean) return (value) => typeof value === 'boolean';
  return () => false;
}

function completeLeaf(type: GraphQLLeafType): Complete {
  return (_, value) => {
    const serialized = type.serialize(value);
    if (serialized === undefined || serialized === null)
      throw new Error(`${type.name} serialized a value to nothing.`);
    return serialized;
  };
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return (
    typeof value === 'object' && value !== null && typeof Reflect.get(value, Symbol.iterator) === 'function'
  );
}

function completeList(site: Site, completeItem: Complete): Complete {
  return (execution, items, path) => {
    if (!isIterable(items))
      throw new Error(`Expected a list for ${site.parentType.name}.${site.definition.name}.`);
    const completed: unknown[] = [];
    let isPending = false;
    try {
      for (const given of items) {
        const item = completeItem(execution, given, {
          prev: path,
          key: completed.length,
          typename: undefined,
        });
        isPending ||= item instanceof Promise;
        completed.push(item);
      }
    } catch (error) {
      // Nobody else will wait for the other items, and a rejection with no handler would end the process.
      void Promise.allSettled([...completed, ...(Array.isArray(items) ? items : [])]);
      throw error;
    }
    return isPending ? Promise.all(completed) : completed;
  };
}

function completeObject(site: Site, type: GraphQLObjectType, compileSelection: CompileSelection): Complete {
  // On first use: many of an operation's branches are for types or values that never come.
  let select: Complete | undefined;

  const complete: Complete = (execution, value, path) =>
    (select ??= compileSelection(type))(execution, value, path);
  if (!type.isTypeOf) return complete;
  return (execution, value, path) => {
    const proceed = (isOfType: boolean | undefined): unknown => {
      if (isOfType) return complete(execution, value, path);
      throw new Error(`Expected a value of type ${type.name}.`);
    };
    const verdict = type.isTypeOf?.(value, execution.context, infoOf(execution, site, path));
    return isPromise(verdict) ? Promise.resolve(verdict).then(proceed) : proceed(verdict);
  };
}

function completeAbstract(
  { schema }: Compilation,
  site: Site,
  type: GraphQLAbstractType,
  compileSelection: CompileSelection,
): Complete {
  const resolveType = type.resolveType ?? defaultTypeResolver;
  const byName = new Map<unknown, Complete>();

  function completeAs(name: unknown): Complete {
    const known = byName.get(name);
    if (known) return known;
    const concrete = typeof name === 'string' ? schema.getType(name) : undefined;
    if (!isObjectType(concrete) || !schema.isSubType(type, concrete))
      throw new Error(`${String(name)} is not a ${type.name}.`);
    const complete = completeObject(site, concrete, compileSelection);
    byName.set(name, complete);
    return complete;
  }

  return (execution, value, path) => {
    const name = resolveType(value, execution.context, infoOf(execution, site, path), type);
    if (!isPromise(name)) return completeAs(name)(execution, value, path);
    return Promise.resolve(name).then((resolved) => completeAs(resolved)(execution, value, path));
  };
}

/** The completion of one place, a field or a list item: it takes a value or a promise, and handles that place's errors. */
export function compilePlace(
  compilation: Compilation,
  site: Site,
  type: GraphQLOutputType,
  compileSelection: CompileSelection,
): Complete {
  const isNonNull = isNonNullType(type);
  const inner = isNonNull ? type.ofType : type;
  let complete: Complete;
  if (isListType(inner))
    complete = completeList(site, compilePlace(compilation, site, inner.ofType, compileSelection));
  else if (isLeafType(inner)) complete = completeLeaf(inner);
  else if (isAbstractType(inner)) complete = completeAbstract(compilation, site, inner, compileSelection);
  else complete = completeObject(site, inner, compileSelection);

  const completeResolved: Complete = (execution, value, path) => {
    if (value instanceof Error) return failAt(execution, site, path, isNonNull, value);
    try {
      if (value === undefined || value === null) {
        if (!isNonNull) return null;
        throw new Error(
          `Cannot return null for non-nullable field ${site.parentType.name}.${site.definition.name}.`,
        );
      }
      const completed = complete(execution, value, path);
      if (!(completed instanceof Promise)) return completed;
      return completed.catch((error: unknown) => failAt(execution, site, path, isNonNull, error));
    } catch (error) {
      return failAt(execution, site, path, isNonNull, error);
    }
  };

  return (execution, value, path) => {
    let promise: Promise<unknown> | undefined;
    try {
      // Even looking for `then` can throw, as on a proxy that refuses unknown properties.
      if (isPromise(value)) promise = Promise.resolve(value);
    } catch (error) {
      return failAt(execution, site, path, isNonNull, error);
    }
    if (!promise) return completeResolved(execution, value, path);
    return promise.then(
      (resolved) => completeResolved(execution, resolved, path),
      (error: unknown) => failAt(execution, site, path, isNonNull, error),
    );
  };
}
