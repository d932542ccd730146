import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { loadSchema, subgraphSchemaOf, type SubgraphConfig } from '@orrery/supergraph';
import {
  GraphQLError,
  Kind,
  OperationTypeNode,
  parse,
  print,
  separateOperations,
  stripIgnoredCharacters,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { operationTypes } from './operation-types.ts';

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

const exportNameOf = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

/** `taken` has the exports of the calls before these, and gets theirs. */
function readCalls(file: string, schema: GraphQLSchema, taken: Set<string>): DocumentNode {
  try {
    const document = parse(readTextFile(file));
    const [fault] = validate(schema, document);
    if (fault) throw fault;
    for (const node of document.definitions.filter((each) => each.kind === Kind.OPERATION_DEFINITION)) {
      if (!node.name) throw new GraphQLError('A call needs a name.', { nodes: node });
      const name = exportNameOf(node.name.value);
      if (reservedWords.has(name) || taken.has(name)) {
        const why = taken.has(name) ? 'as another call is' : 'which is a reserved word';
        throw new GraphQLError(`Rename this call: it would be exported as "${name}", ${why}.`, {
          nodes: node,
        });
      }
      taken.add(name);
      if (node.operation === OperationTypeNode.SUBSCRIPTION || !schema.getRootType(node.operation))
        throw new GraphQLError(`This service cannot be called with a ${node.operation}.`, { nodes: node });
    }
    return document;
  } catch (error) {
    throw error instanceof GraphQLError
      ? new Failure(`${file}:${error.locations?.[0]?.line}: ${error.message}`)
      : error;
  }
}

async function typesOfFile(
  file: string,
  subgraphs: readonly SubgraphConfig[],
  taken: Set<string>,
): Promise<string> {
  const service = basename(file, '.graphql');
  const owner = subgraphs.find(({ name }) => name === service);
  if (!owner)
    throw new Failure(
      `${file} is named after "${service}", which supergraph.yaml does not list or has no schema of.`,
    );
  const schemaAst = subgraphSchemaOf(service, await loadSchema(owner));
  const document = readCalls(file, schemaAst, taken);

  const { text: types, names } = await operationTypes(schemaAst, document);
  const queries = Object.entries(separateOperations(document)).map(
    ([name, query], index) =>
      `export const ${exportNameOf(name)}: ServiceQuery<${names[index]}, ${names[index]}Variables> = ` +
      `${JSON.stringify({ service, query: stripIgnoredCharacters(print(query)) })};\n`,
  );
  return [types, ...queries].join('\n');
}

/** Each part has the generator's helper types, and two services may each have an enum or an input type of one name. */
function withoutRepeats(parts: readonly string[]): string[] {
  const taken = new Set<string>();
  const helpers = /^(?:\/\*\* Internal type.*\n)?(?:export )?type (?:Exact|Incremental)<.*\n/gm;
  return parts.map((part, index) => {
    let text = index === 0 ? part : part.replaceAll(helpers, '');
    for (const [, name = ''] of text.matchAll(/^export type (\w+) =/gm)) {
      // Outside the quoted queries, and not as a field's name.
      const uses = new RegExp(`("(?:[^"\\\\]|\\\\.)*"|'[^'\\n]*')|\\b${name}\\b(?!\\??:)`, 'g');
      if (taken.has(name)) text = text.replaceAll(uses, (_, quoted?: string) => quoted ?? `${name}_${index}`);
      taken.add(name);
    }
    return text;
  });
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
  const [parts, taken]: [string[], Set<string>] = [[], new Set()];
  for (const file of files.toSorted()) parts.push(await typesOfFile(join(directory, file), subgraphs, taken));
  return [`import type { ServiceQuery } from '${kit}';`, ...withoutRepeats(parts)].join('\n');
}
