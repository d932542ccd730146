import { codegen } from '@graphql-codegen/core';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse, printSchema, type DocumentNode, type GraphQLSchema } from 'graphql';
import { scalars } from './resolver-types.ts';

export interface OperationTypes {
  readonly text: string;
  /** For each operation in its order, the name of its result's type. That of its variables has `Variables` after it. */
  readonly names: readonly string[];
}

const sent = Object.fromEntries(
  Object.keys(scalars).map((name) => [name, { input: 'unknown', output: 'string' }]),
);

/** The types of a document's operations, as their sender sees them. */
export async function operationTypes(
  schemaAst: GraphQLSchema,
  document: DocumentNode,
): Promise<OperationTypes> {
  const text = await codegen({
    filename: 'operations.ts',
    schema: parse(printSchema(schemaAst)),
    schemaAst,
    documents: [{ document }],
    plugins: [{ operations: {} }],
    pluginMap: { operations },
    config: { scalars: { ...sent, _Any: 'object' } },
  });
  const names = text.matchAll(/^export type (\w+(?:Query|Mutation))Variables = Exact</gm);
  return { text, names: Array.from(names, ([, name = '']) => name) };
}
