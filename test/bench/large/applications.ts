// Real schemas and their clients' operations, from npm. None of it is kept in the repository.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { operationsIn, readOperations } from '@orrery/supergraph/check';
import { buildClientSchema, buildSchema, print, printSchema, validate } from 'graphql';
import { install, unpack } from '../install.ts';

function introspected(file) {
  const json = JSON.parse(readFileSync(file, 'utf8'));
  const { __schema: schema } = json.data ?? json;
  // GitHub's has an `_entities` of its own, which would be taken for Federation's.
  const isOwn = ({ name }) => !/^_(entities|service|Any|Entity|Service)$/.test(name);
  const types = schema.types.filter(isOwn).map((type) => ({ ...type, fields: type.fields?.filter(isOwn) }));
  return printSchema(buildClientSchema({ __schema: { ...schema, types } }));
}

/** Vendure completes its schema files at start. */
const printVendure = `
const { getFinalVendureSchema } = require('@vendure/core/dist/api/config/get-final-vendure-schema.js');
const { defaultConfig: config, VENDURE_ADMIN_API_TYPE_PATHS: typePaths } = require('@vendure/core');
const typesLoader = new (require('@nestjs/graphql').GraphQLTypesLoader)();
getFinalVendureSchema({ config, typePaths, typesLoader, apiType: 'admin', output: 'sdl' }).then(console.log);`;

/** Each of `clients` is the globs of one program, whose files share their fragments. */
export const applications = {
  github: () => ({
    sdl: introspected(join(unpack('@octokit/graphql-schema@16.0.0'), 'schema.json')),
    clients: [],
  }),
  shopify: () => ({
    sdl: introspected(join(unpack('@shopify/hydrogen-react@2026.4.4'), 'storefront.schema.json')).replaceAll(
      /\bQueryRoot\b/g,
      'Query',
    ),
    clients: [
      join(unpack('@shopify/cli-hydrogen@13.0.4'), 'dist/assets/hydrogen/starter/app/{lib,routes}/*.ts*'),
    ],
  }),
  vendure: () => ({
    sdl: execFileSync(process.execPath, ['--input-type=commonjs', '-e', printVendure], {
      cwd: install('vendure', ['@vendure/core@3.7.3']),
      encoding: 'utf8',
    }),
    clients: [
      join(unpack('@vendure/admin-ui@3.7.3'), 'fesm2022/*.mjs'),
      join(unpack('@vendure/dashboard@3.7.3'), 'src/**/*.ts*'),
    ],
  }),
};

/** An application's schema, and those of its clients' operations that are valid for it as they are written. */
export async function readApplication({ sdl, clients }) {
  const schema = buildSchema(sdl, { assumeValid: true });
  const found = [];
  for (const glob of clients) found.push(...operationsIn((await readOperations([glob])).documents));
  const valid = found.filter(({ document }) => validate(schema, document).length === 0);
  return {
    schema,
    queries: [...new Set(valid.map(({ document }) => print(document)))],
    invalid: found.length - valid.length,
  };
}
