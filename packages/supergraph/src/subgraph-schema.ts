import { buildSubgraph } from '@apollo/federation-internals';
import { declareDirectives } from '@orrery/runtime/implied-directives';
import { parse, type GraphQLSchema, type Source } from 'graphql';

/** What a subgraph serves, `_entities` included. Its text may be as it was written, or as it prints itself. */
export function subgraphSchemaOf(name: string, source: Source): GraphQLSchema {
  return buildSubgraph(name, '', declareDirectives(parse(source))).schema.toGraphQLJSSchema();
}
