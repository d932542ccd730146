import { timeSlicer } from '@orrery/runtime';
import { buildASTSchema, Kind, TokenKind, type DefinitionNode, type GraphQLSchema } from 'graphql';
import { Parser } from 'graphql/language/parser.js';
import type { SupergraphFacts } from './facts.ts';

export interface LoadedSupergraph extends SupergraphFacts {
  readonly sdl: string;
  /** What clients see. */
  readonly apiSchema: GraphQLSchema;
}

/** Builds the schema that the planner process has validated, and lets requests through while it reads the text. */
export async function loadSupergraph(sdl: string, facts: SupergraphFacts): Promise<LoadedSupergraph> {
  const pause = timeSlicer();
  const parser = new Parser(facts.apiSdl, { noLocation: true });
  const definitions: DefinitionNode[] = [];
  parser.expectToken(TokenKind.SOF);
  while (!parser.peek(TokenKind.EOF)) {
    definitions.push(parser.parseDefinition());
    await pause();
  }
  const apiSchema = buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValid: true });
  await pause();
  return { ...facts, sdl, apiSchema };
}
