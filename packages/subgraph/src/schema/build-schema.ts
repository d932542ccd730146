import { buildSubgraphSchema } from '@apollo/subgraph';
import { Failure, readTextFile, reasonOf, type Log } from '@orrery/runtime';
import {
  declareDirectives,
  directiveUses,
  oneOfTypes,
  requireEnforceable,
} from '@orrery/runtime/implied-directives';
import { GraphQLError, isInputObjectType, isObjectType, Kind, parse, type GraphQLSchema } from 'graphql';
import { uploadScalar } from '../uploads/upload-scalar.ts';
import { guardSchema } from './guard-schema.ts';
import type { GuardedContext, Owners } from './guards.ts';
import { nullMeansDefault } from './null-means-default.ts';
import { scalars } from './scalars.ts';
import { wrapField, type Field } from './wrap-field.ts';

interface SchemaOptions<Context> {
  readonly file: string;
  readonly log: Log;
  readonly resolvers: object;
  readonly owners: Owners<Context>;
  /** Sees each field of an object type, while it still has the service's own resolver. */
  prepareField(field: Field<Context>): void;
  /** Runs the resolver of a field that has arguments. */
  withArguments(context: Context, resolve: () => unknown): unknown;
  beforeMutation(context: Context, coordinate: string): void;
  afterMutation(context: Context): void;
}

function readSchema(file: string, resolvers: object): GraphQLSchema {
  const text = readTextFile(file);
  try {
    const typeDefs = declareDirectives(parse(text));
    requireEnforceable(directiveUses(typeDefs));
    const declared = typeDefs.definitions.flatMap((node) =>
      node.kind === Kind.SCALAR_TYPE_DEFINITION ? [node.name.value] : [],
    );
    const kitScalars = Object.entries({ ...scalars, Upload: uploadScalar }).filter(([name]) =>
      declared.includes(name),
    );
    const schema = buildSubgraphSchema([
      { typeDefs, resolvers: { ...Object.fromEntries(kitScalars), ...resolvers } },
    ]);
    for (const type of oneOfTypes(typeDefs).map((name) => schema.getType(name)))
      if (isInputObjectType(type)) type.isOneOf = true;
    return schema;
  } catch (error) {
    const line = error instanceof GraphQLError && error.locations?.[0] ? `:${error.locations[0].line}` : '';
    throw new Failure(`${file}${line}: ${reasonOf(error)}`);
  }
}

/** A service's executable schema, with the kit's scalars, defaults and guards in place. */
export function buildSchema<Context extends GuardedContext>(options: SchemaOptions<Context>): GraphQLSchema {
  const schema = readSchema(options.file, options.resolvers);
  for (const field of unresolvedFields(schema)) options.log.warn({ field }, 'this field has no resolver');

  const guardField = guardSchema(schema, options.owners);
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith('__') || !isObjectType(type)) continue;
    for (const field of Object.values<Field<Context>>(type.getFields())) {
      const coordinate = `${type.name}.${field.name}`;
      options.prepareField(field);
      guardField(type, field);
      nullMeansDefault(field);
      if (field.args.length > 0) {
        wrapField(
          field,
          (inner) => (parent, args, context, info) =>
            options.withArguments(context, () => inner(parent, args, context, info)),
        );
      }
      if (type === schema.getMutationType()) {
        wrapField(field, (inner) => async (parent, args, context, info) => {
          options.beforeMutation(context, coordinate);
          try {
            return await inner(parent, args, context, info);
          } finally {
            options.afterMutation(context);
          }
        });
      }
    }
  }
  return schema;
}

/** The queries and mutations that would always be null. */
function unresolvedFields(schema: GraphQLSchema): string[] {
  return [schema.getQueryType(), schema.getMutationType()].flatMap((type) =>
    Object.values(type?.getFields() ?? {})
      .filter(({ resolve }) => !resolve)
      .map(({ name }) => `${type?.name}.${name}`),
  );
}
