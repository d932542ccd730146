import { readFileSync } from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as operations from '@graphql-codegen/typescript-operations';
import { apiSchemaOf } from '@orrery/supergraph';
import { parse, printSchema } from 'graphql';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('the typed documents are those of the operations and the API', async () => {
  const types = await codegen({
    filename: 'operations.ts',
    schema: parse(printSchema(apiSchemaOf(read('../../../infra/supergraph.graphql')))),
    documents: [{ document: parse(read('../src/operations.graphql')) }],
    plugins: [{ operations: {} }, { typedDocumentNode: {} }],
    pluginMap: { operations, typedDocumentNode },
    config: { useTypeImports: true, scalars: { BigDecimal: 'string', Date: 'string', DateTime: 'string' } },
  });
  const header = '// Written by `npm test -- examples/clients --update`. Do not edit.\n';
  await expect(header + types).toMatchFileSnapshot('../src/generated/operations.ts');
});
