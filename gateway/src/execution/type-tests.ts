import { isAbstractType, type GraphQLSchema } from 'graphql';

/** The values of `__typename` that a type condition applies to. An `@interfaceObject` gives an interface's name. */
export function typeNames(schema: GraphQLSchema, condition: string): Set<unknown> {
  const type = schema.getType(condition);
  const narrower = isAbstractType(type)
    ? Object.values(schema.getTypeMap()).filter(
        (other) => 'getInterfaces' in other && schema.isSubType(type, other),
      )
    : [];
  return new Set([condition, ...narrower.map(({ name }) => name)]);
}

/** A step of a path in a plan's rewrites: a key to enter, or the types that an object must be of. */
export type RewriteStep = string | ReadonlySet<unknown>;

export function compileSteps(schema: GraphQLSchema, path: readonly string[]): RewriteStep[] {
  return path.map((step) =>
    step.startsWith('... on ') ? typeNames(schema, step.slice('... on '.length)) : step,
  );
}

/** The planner leaves `__typename` out where only one type can be. */
export const mayBeOf = (types: ReadonlySet<unknown>, typename: unknown): boolean =>
  !typename || types.has(typename);
