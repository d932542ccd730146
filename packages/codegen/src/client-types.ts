import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as operations from '@graphql-codegen/typescript-operations';
import { readTextFile } from '@orrery/runtime/files';
import { apiSchemaOf } from '@orrery/supergraph';
import { parse, printSchema } from 'graphql';

/** Typed documents for the operations in a file, from the API schema as clients see it. */
export function clientTypes(file: string, supergraphSdl: string): Promise<string> {
  return codegen({
    filename: 'operations.ts',
    schema: parse(printSchema(apiSchemaOf(supergraphSdl))),
    documents: [{ location: file, document: parse(readTextFile(file)) }],
    plugins: [{ operations: {} }, { typedDocumentNode: {} }],
    pluginMap: { operations, typedDocumentNode },
    config: { useTypeImports: true, scalars: { BigDecimal: 'string', Date: 'string', DateTime: 'string' } },
  });
}
