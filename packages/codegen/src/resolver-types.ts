import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import * as typescriptResolvers from '@graphql-codegen/typescript-resolvers';
import { readTextFile } from '@orrery/runtime/files';
import { buildASTSchema, parse, Source } from 'graphql';

/** What the kit's scalars give to a resolver, and what they take from one. */
export const scalars = {
  BigDecimal: { input: 'unknown', output: 'string' },
  Date: { input: 'unknown', output: 'string' },
  DateTime: { input: 'unknown', output: 'string' },
};

/** A type `Book` is resolved from `BookModel`, if the service's `models.ts` exports one. */
function mappersOf(service: string): Record<string, string> {
  const file = join(service, 'src/models.ts');
  const names = existsSync(file)
    ? readTextFile(file).matchAll(/^export (?:interface|type) (?:\{ )?(\w+)Model\b/gm)
    : [];
  return Object.fromEntries(Array.from(names, ([, type]) => [type, `../models.ts#${type}Model`]));
}

/** The content of a service's `src/generated/resolvers.ts`. */
export function resolverTypes(service: string): Promise<string> {
  const file = join(service, 'schema.graphql');
  const schema = parse(new Source(readTextFile(file), file));
  return codegen({
    filename: 'resolvers.ts',
    schema,
    // Composition has already checked the schema, Federation's directives included.
    schemaAst: buildASTSchema(schema, { assumeValid: true }),
    documents: [],
    plugins: [{ typescript: {} }, { typescriptResolvers: {} }],
    pluginMap: { typescript, typescriptResolvers },
    skipDocumentsValidation: true,
    config: {
      federation: true,
      useTypeImports: true,
      enumsAsTypes: true,
      immutableTypes: true,
      contextType: `../${existsSync(join(service, 'src/context.ts')) ? 'context' : 'loaders'}.ts#Context`,
      mappers: mappersOf(service),
      maybeValue: 'T | null | undefined',
      scalars,
    },
  });
}
