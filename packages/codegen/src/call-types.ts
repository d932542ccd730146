import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as operations from '@graphql-codegen/typescript-operations';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { loadSchema, subgraphSchemaOf, type SubgraphConfig } from '@orrery/supergraph';
import {
  GraphQLError,
  parse,
  print,
  printSchema,
  separateOperations,
  stripIgnoredCharacters,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { scalars } from './resolver-types.ts';

function readCalls(file: string, schema: GraphQLSchema): DocumentNode {
  try {
    const document = parse(readTextFile(file));
    const [fault] = validate(schema, document);
    if (fault) throw fault;
    return document;
  } catch (error) {
    throw error instanceof GraphQLError
      ? new Failure(`${file}:${error.locations?.[0]?.line}: ${error.message}`)
      : error;
  }
}

async function typesOfFile(file: string, subgraphs: readonly SubgraphConfig[]): Promise<string> {
  const service = basename(file, '.graphql');
  const owner = subgraphs.find(({ name }) => name === service);
  if (!owner)
    throw new Failure(
      `${file} is named after "${service}", which supergraph.yaml does not list or has no schema of.`,
    );
  const schemaAst = subgraphSchemaOf(service, await loadSchema(owner));
  const document = readCalls(file, schemaAst);

  const types = await codegen({
    filename: 'calls.ts',
    schema: parse(printSchema(schemaAst)),
    schemaAst,
    documents: [{ document }],
    plugins: [{ operations: {} }],
    pluginMap: { operations },
    config: { scalars: { ...scalars, _Any: 'object' } },
  });
  const queries = Object.entries(separateOperations(document)).map(
    ([name, query]) =>
      `export const ${name.charAt(0).toLowerCase()}${name.slice(1)}: ServiceQuery<${name}Query, ${name}QueryVariables> = ` +
      `${JSON.stringify({ service, query: stripIgnoredCharacters(print(query)) })};\n`,
  );
  return [types, ...queries].join('\n');
}

/** The content of a service's `src/generated/calls.ts`: each query in `calls/<owner>.graphql`, typed from that owner's schema. */
export async function callTypes(
  service: string,
  subgraphs: readonly SubgraphConfig[],
  kit: string,
): Promise<string | undefined> {
  const directory = join(service, 'calls');
  if (!existsSync(directory)) return undefined;
  const files = readdirSync(directory).filter((file) => file.endsWith('.graphql'));
  const parts = await Promise.all(
    files.toSorted().map((file) => typesOfFile(join(directory, file), subgraphs)),
  );
  // Each part repeats the generator's helper types.
  const helpers = /^(?:\/\*\* Internal type.*\n)?(?:export )?type (?:Exact|Incremental)<.*\n/gm;
  const body = parts.map((part, index) => (index === 0 ? part : part.replaceAll(helpers, '')));
  return [`import type { ServiceQuery } from '${kit}';`, ...body].join('\n');
}
