import type { Tool } from '@modelcontextprotocol/server';
import type { NamedOperation } from '@orrery/supergraph/operations';
import { OperationTypeNode, type GraphQLSchema } from 'graphql';
import { objectSchema, variablesOf } from '../named/input-schemas.ts';
import { descriptionOf, resultSchema } from '../named/output-schemas.ts';

/** The versions of the protocol that brought each field. Versions are dates, so they compare as text. */
export const since = { annotations: '2025-03-26', structuredContent: '2025-06-18' };

/** A tool takes the operation's variables, and gives its data. */
export function toolOf(schema: GraphQLSchema, operation: NamedOperation, version: string): Tool | [] {
  const { tool, definition } = operation;
  if (!tool) return [];
  const definitions = { prefix: '#/$defs/', schemas: new Map() };
  const input = objectSchema(variablesOf(schema, operation), definitions);
  const isQuery = definition.operation === OperationTypeNode.QUERY;
  const annotations = { readOnlyHint: isQuery, destructiveHint: !isQuery && (tool.destructive ?? true) };
  const described = {
    name: tool.name,
    description: descriptionOf(schema, operation),
    inputSchema: {
      ...input,
      $defs: definitions.schemas.size > 0 ? Object.fromEntries(definitions.schemas) : undefined,
    },
    outputSchema: version >= since.structuredContent ? resultSchema(schema, operation) : undefined,
    annotations: version >= since.annotations ? annotations : undefined,
  };
  // The SDK takes no undefined among JSON.
  return JSON.parse(JSON.stringify(described));
}
