import { buildSchema, type GraphQLSchema } from 'graphql';
import { buildSupergraph, clientSdlOf } from './features.ts';

export function isSupergraph(sdl: string): boolean {
  return sdl.includes('join__Graph');
}

/** What clients see of a supergraph. SDL that is no supergraph is taken for an API schema as it is. */
export function apiSchemaOf(sdl: string): GraphQLSchema {
  return buildSchema(isSupergraph(sdl) ? clientSdlOf(buildSupergraph(sdl)) : sdl);
}
