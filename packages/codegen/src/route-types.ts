import { Failure } from '@orrery/runtime/failure';
import { apiSchemaOf } from '@orrery/supergraph';
import { misfitsOf, type NamedOperation } from '@orrery/supergraph/operations';
import { Kind, print, type DefinitionNode } from 'graphql';
import { operationTypes } from './operation-types.ts';

/** A null on the way to an operation's `result` is a 404, so `answer` never sees one. */
const foundType = `type Found<Data, Path> = Path extends [infer Key extends keyof Data, ...infer Rest]
  ? Omit<Data, Key> & Record<Key, Found<NonNullable<Data[Key]>, Rest>>
  : Data;
`;

/** Each operation has its own copy of the fragments that it uses. */
function definitionsOf(operations: readonly NamedOperation[]): DefinitionNode[] {
  const found = new Map<string, DefinitionNode>();
  for (const { document, file, name } of operations)
    for (const node of document.definitions) {
      const key = node.kind === Kind.FRAGMENT_DEFINITION ? `fragment ${node.name.value}` : name;
      if (print(found.get(key) ?? node) !== print(node))
        throw new Failure(`${file}: another file has a different ${key}. Their types need two names.`);
      found.set(key, node);
    }
  return [...found.values()];
}

/** The content of a project's `generated/operations.ts`: `route`, typed for each operation that has `@rest`. */
export async function routeTypes(
  all: readonly NamedOperation[],
  supergraph: string,
  gateway: string,
): Promise<string> {
  const [schema, operations] = [apiSchemaOf(supergraph), all.filter(({ rest }) => rest)];
  for (const operation of operations) {
    const [misfit] = misfitsOf(operation, schema);
    if (misfit) throw new Failure(`${operation.file}:${operation.line} ${operation.name}: ${misfit}`);
  }
  const { text, names } = await operationTypes(schema, {
    kind: Kind.DOCUMENT,
    definitions: definitionsOf(operations),
  });
  const members = operations.map(({ name, rest }, index) => {
    const inPath = [...(rest?.sources ?? [])].filter(([, place]) => place === 'path');
    const keys = inPath.map(([key]) => `'${key}'`).join(' | ') || 'never';
    const variables = `${names[index]}Variables`;
    const found = rest?.status === 204 && rest.method !== 'GET' ? [] : rest?.result;
    return `  ${name}: { data: Found<${names[index]}, ${JSON.stringify(found)}>; path: Pick<${variables}, ${keys}>; variables: Omit<${variables}, ${keys}> };\n`;
  });
  return [
    `import type { DefineRoute } from '${gateway}';`,
    text,
    foundType,
    `export interface Operations {\n${members.join('')}}\n`,
    'export const route: DefineRoute<Operations> = (operation, functions) => ({ ...functions, operation });\n',
  ].join('\n');
}
