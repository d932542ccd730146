import { buildSubgraphSchema } from '@apollo/subgraph';
import {
  declareOneOf,
  Failure,
  oneOfTypes,
  readTextFile,
  reasonOf,
  type Caller,
  type Log,
} from '@orrery/runtime';
import {
  getNamedType,
  GraphQLError,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  Kind,
  parse,
  type GraphQLSchema,
} from 'graphql';
import { requirementReader } from './access-directives.ts';
import { applyGuards, applyRequirements, guardNames, type Owners } from './guards.ts';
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
    const typeDefs = declareOneOf(parse(text));
    const declared = typeDefs.definitions.flatMap((node) =>
      node.kind === Kind.SCALAR_TYPE_DEFINITION ? [node.name.value] : [],
    );
    const kitScalars = Object.entries(scalars).filter(([name]) => declared.includes(name));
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

function hasGuard({ astNode }: Pick<Field<unknown>, 'astNode'>): boolean {
  return astNode?.directives?.some(({ name }) => guardNames.includes(name.value)) ?? false;
}

/** The first field that nobody could use without a token. */
export function guardedField(schema: GraphQLSchema): string | undefined {
  const requirementsOf = requirementReader(schema);
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      Object.values(type.getFields())
        .filter((field) => hasGuard(field) || [field, type].flatMap(requirementsOf).length > 0)
        .map(({ name }) => `${type.name}.${name}`),
    )[0];
}

/** A service's executable schema, with the kit's scalars, defaults and guards in place. */
export function buildSchema<Context extends { caller: Caller }>(
  options: SchemaOptions<Context>,
): GraphQLSchema {
  const schema = readSchema(options.file, options.resolvers);
  for (const field of unresolvedFields(schema)) options.log.warn({ field }, 'this field has no resolver');

  const requirementsOf = requirementReader(schema);
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith('__') || !(isObjectType(type) || isInterfaceType(type))) continue;
    for (const field of Object.values<Field<Context>>(type.getFields())) {
      const coordinate = `${type.name}.${field.name}`;
      if (isInterfaceType(type)) {
        if (!hasGuard(field) && [field, type].flatMap(requirementsOf).length === 0) continue;
        throw new Failure(
          `${coordinate} has a guard, which an interface cannot enforce. Guard its implementations.`,
        );
      }
      options.prepareField(field);
      applyGuards(schema, coordinate, field, options.owners);
      nullMeansDefault(field);
      if (field.args.length > 0) {
        wrapField(
          field,
          (inner) => (parent, args, context, info) =>
            options.withArguments(context, () => inner(parent, args, context, info)),
        );
      }
      // Federation's own root fields give no data by themselves.
      if (!['_entities', '_service'].includes(field.name))
        applyRequirements(field, [field, type, getNamedType(field.type)].flatMap(requirementsOf));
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
