import { documentRules, readingSyntax, requireValid, timeSlicer, withCode } from '@orrery/runtime';
import { fragmentsOf } from '@orrery/supergraph/fragments';
import { checkShape, checkText, type Limits } from '@orrery/supergraph/limits';
import { getOperationAST, GraphQLError, parse, type DocumentNode, type GraphQLSchema } from 'graphql';
import type { ValidOperation } from '../planning/valid-operation.ts';

export interface Checking {
  readonly schema: GraphQLSchema;
  readonly limits: Limits;
  readonly hasIntrospection: boolean;
  /** Validates in the planner process, under its deadline. */
  validateApart(document: DocumentNode): Promise<unknown>;
}

/** Up to these sizes, validation takes a few ms at worst. Its work can grow with the square of each. */
const quick = { tokens: 2500, selections: 400, repeats: 5000 };

/** Parses and validates a query, each step after the limits that bound its work. */
async function checkDocument(query: string, checking: Checking): Promise<DocumentNode> {
  const { schema, limits } = checking;
  const pause = timeSlicer();
  readingSyntax(() => checkText(query, limits));
  await pause();
  const document = readingSyntax(() => parse(query));
  await pause();
  const { selections, repeats } = checkShape(schema, document, limits);
  if (
    (document.tokenCount ?? 0) <= quick.tokens &&
    selections <= quick.selections &&
    repeats <= quick.repeats
  )
    requireValid(schema, document, documentRules(checking.hasIntrospection));
  else await checking.validateApart(document);
  return document;
}

export async function checkOperation(
  query: string,
  name: string | undefined,
  checking: Checking,
): Promise<ValidOperation> {
  const document = await checkDocument(query, checking);
  const definition = getOperationAST(document, name);
  if (!definition) {
    const message = name
      ? `Unknown operation named "${name}".`
      : 'Must provide operation name if query contains multiple operations.';
    throw withCode('OPERATION_RESOLUTION_FAILURE', new GraphQLError(message));
  }
  if (!checking.schema.getRootType(definition.operation))
    throw withCode(
      'GRAPHQL_VALIDATION_FAILED',
      new GraphQLError(`This graph has no ${definition.operation}s.`),
    );
  return { document, definition, fragments: fragmentsOf(document) };
}
