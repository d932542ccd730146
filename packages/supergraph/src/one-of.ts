import type { CompositionSuccess } from '@apollo/composition';
import {
  defaultPrintOptions,
  isNonNullType,
  printSchema,
  shallowOrderPrintedDefinitions,
} from '@apollo/federation-internals';
import { oneOfTypes } from '@orrery/runtime/implied-directives';
import { DirectiveLocation, GraphQLError, type DocumentNode } from 'graphql';

/**
 * The supergraph's text, with `@oneOf` on each input type that has it in any subgraph, since Apollo's composition
 * drops it. It throws a `GraphQLError` for a type that cannot have it.
 */
export function withOneOf(
  { schema, supergraphSdl }: CompositionSuccess,
  subgraphs: Iterable<DocumentNode>,
): string {
  const names = new Set(Array.from(subgraphs, oneOfTypes).flat());
  const types = schema
    .inputTypes()
    .filter((type) => names.has(type.name) && !type.hasAppliedDirective('oneOf'));
  if (types.length === 0) return supergraphSdl;
  const oneOf =
    schema.directive('oneOf') ??
    schema.addDirectiveDefinition('oneOf').addLocations(DirectiveLocation.INPUT_OBJECT);
  for (const type of types) {
    const unfit = type
      .fields()
      .find((field) => (field.type && isNonNullType(field.type)) || field.defaultValue !== undefined);
    if (unfit)
      throw new GraphQLError(
        `"${unfit.coordinate}" must be nullable and have no default, since its type is @oneOf.`,
      );
    type.applyDirective(oneOf);
  }
  return printSchema(schema, shallowOrderPrintedDefinitions(defaultPrintOptions));
}
