import {
  defaultFieldResolver,
  getArgumentValues,
  getNullableType,
  isNonNullType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type ResponsePath,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields.js';
import { compilePlace, finishedTest } from './complete-value.ts';
import {
  failAt,
  infoOf,
  type Compilation,
  type Execution,
  type Site,
  type Values,
} from './execution-state.ts';

type Select<Result> = (execution: Execution, source: unknown, path: ResponsePath | undefined) => Result;

export interface CompiledField {
  /** Its name in the response. */
  readonly key: string;
  readonly run: Select<unknown>;
}

const metaFields = new Map(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]),
);

export function fieldDefinition(
  fields: Readonly<Record<string, GraphQLField<unknown, unknown>>>,
  name: string,
): GraphQLField<unknown, unknown> | undefined {
  return metaFields.get(name) ?? fields[name];
}

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** Each call gets arguments of its own, since a resolver may change them. Flat ones are coerced once, and copied. */
function argumentsOf(execution: Execution, site: Site): Values {
  if (site.definition.args.length === 0) return {};
  const flat = execution.flatArguments.get(site);
  if (flat) return { ...flat };
  const values = getArgumentValues(site.definition, site.nodes[0], execution.variables);
  if (Object.values(values).every(isPrimitive)) execution.flatArguments.set(site, { ...values });
  return values;
}

function compileField(compilation: Compilation, site: Site, key: string): Select<unknown> {
  const { schema, fragments, conditions } = compilation;
  const { parentType, definition, nodes } = site;
  const typename = parentType.name;
  if (definition === TypeNameMetaFieldDef) return () => typename;

  const complete = compilePlace(compilation, site, definition.type, (type) =>
    selectFields(
      compileFields(compilation, type, collectSubfields(schema, fragments, conditions, type, nodes)),
    ),
  );
  const resolve: Select<unknown> = (execution, source, prev) => {
    const path = { prev, key, typename };
    let value: unknown;
    try {
      const resolver = definition.resolve ?? execution.fieldResolver;
      value = resolver(
        source,
        argumentsOf(execution, site),
        execution.context,
        infoOf(execution, site, path),
      );
    } catch (error) {
      return failAt(execution, site, path, isNonNullType(definition.type), error);
    }
    return complete(execution, value, path);
  };
  // Arguments have to be coerced even if nothing reads them, since that can fail.
  if (definition.resolve || definition.args.length > 0) return resolve;

  const property = compilation.propertyOf(nodes[0]);
  const isFinished = finishedTest(getNullableType(definition.type));
  return (execution, source, prev) => {
    if (typeof source !== 'object' || source === null || Array.isArray(source))
      return resolve(execution, source, prev);
    const isPlainRead = execution.fieldResolver === defaultFieldResolver;
    let value: unknown;
    try {
      value = Reflect.get(source, property);
      if (isFinished(value)) return value;
      if (isPlainRead && typeof value === 'function') {
        // Read again, as graphql-js does: a getter must run as often here as there.
        const info = infoOf(execution, site, { prev, key, typename });
        const method = Reflect.get(source, property);
        value = Reflect.apply(method, source, [argumentsOf(execution, site), execution.context, info]);
      }
    } catch (error) {
      return failAt(execution, site, { prev, key, typename }, isNonNullType(definition.type), error);
    }
    if (!isPlainRead && (value === undefined || typeof value === 'function'))
      return resolve(execution, source, prev);
    return complete(execution, value, { prev, key, typename });
  };
}

export function compileFields(
  compilation: Compilation,
  parentType: GraphQLObjectType,
  collected: ReadonlyMap<string, readonly FieldNode[]>,
): CompiledField[] {
  return [...collected].flatMap(([key, [first, ...others]]) => {
    const definition = first && fieldDefinition(parentType.getFields(), first.name.value);
    return first && definition
      ? [{ key, run: compileField(compilation, { parentType, definition, nodes: [first, ...others] }, key) }]
      : [];
  });
}

/** Makes the object that these fields' values go into. Only one with no prototype has `__proto__` as a key like any other. */
export function blankOf(fields: readonly CompiledField[]): () => Values {
  return fields.some(({ key }) => key === '__proto__') ? () => Object.create(null) : () => ({});
}

export function selectFields(fields: readonly CompiledField[]): Select<Values | Promise<Values>> {
  const blank = blankOf(fields);
  const keyBytes = fields.reduce((sum, { key }) => sum + key.length + '"":0,'.length, 1);
  const select: Select<Values | Promise<Values>> = (execution, source, path) => {
    const { meter } = execution;
    meter.bytes += keyBytes;
    const result = blank();
    let pending: Promise<unknown>[] | undefined;
    try {
      for (const { key, run } of fields) {
        const value = run(execution, source, path);
        // A promise too, which keeps its key's place in the order.
        result[key] = value;
        if (typeof value === 'string') meter.bytes += value.length;
        else if (value instanceof Promise)
          (pending ??= []).push(value.then((settled: unknown) => (result[key] = settled)));
      }
    } catch (error) {
      if (!pending) throw error;
      const rethrow = (): never => {
        throw error;
      };
      return Promise.all(pending).then(rethrow, rethrow);
    }
    return pending ? Promise.all(pending).then(() => result) : result;
  };
  return (execution, source, path) =>
    execution.meter.isDue
      ? execution.meter.later(() => select(execution, source, path))
      : select(execution, source, path);
}
