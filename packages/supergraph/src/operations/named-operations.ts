import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import {
  Kind,
  OperationTypeNode,
  print,
  validate,
  visit,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { fragmentsIn } from '../check/broken-operations.ts';
import { readOperations } from '../check/read-operations.ts';
import { withFragments } from '../fragments.ts';
import { directivesOf, type Tool } from './directives.ts';
import { placeRoute, type PlacedRoute } from './rest-route.ts';

/** An operation that the gateway offers as a REST route, as a tool for agents, or as both. */
export interface NamedOperation {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** As it was written, with its descriptions. */
  readonly definition: OperationDefinitionNode;
  /** What is run: the operation and its fragments, as any client could have sent them. */
  readonly document: DocumentNode;
  readonly query: string;
  readonly rest: PlacedRoute | undefined;
  readonly tool: (Tool & { readonly name: string }) | undefined;
}

/** Empty ones are left out. So are hidden ones, since a mounted ConfigMap has every file twice. */
function filesIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Failure(`${folder} is not a folder of operations.`);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(graphql|gql)$/i.test(path) && !/(^|[/\\])\./.test(path))
    .map((path) => join(folder, path))
    .filter((file) => /^\s*[^\s#]/m.test(readTextFile(file)));
}

function asClientWouldSend(document: DocumentNode): DocumentNode {
  return visit(document, {
    enter: (node) =>
      node.kind === Kind.DIRECTIVE && ['rest', 'tool'].includes(node.name.value) ? null : undefined,
    leave: (node) =>
      'description' in node && node.description ? { ...node, description: undefined } : undefined,
  });
}

function describe(
  definition: OperationDefinitionNode,
  written: DocumentNode,
): Omit<NamedOperation, 'file' | 'line'> {
  const name = definition.name?.value;
  if (!name) throw new Failure('it needs a name');
  if (definition.operation === OperationTypeNode.SUBSCRIPTION)
    throw new Failure('a subscription can be neither a route nor a tool');
  const { rest, tool } = directivesOf(definition);
  if (!rest && !tool) throw new Failure('it has neither @rest nor @tool');
  const document = asClientWouldSend(written);
  return {
    name,
    definition,
    document,
    query: print(document),
    rest: rest && placeRoute(rest, definition, written),
    tool: tool && { ...tool, name: tool.name ?? name },
  };
}

function requireDistinct(operations: readonly NamedOperation[]): void {
  const taken = new Map<string, NamedOperation>();
  for (const operation of operations) {
    const { name, rest, tool, file, line } = operation;
    for (const claim of [
      `name ${name}`,
      tool && `tool name ${tool.name}`,
      rest && `route ${rest.method} ${rest.path.replaceAll(/\{\w+\}/g, '{…}')}`,
    ]) {
      const other = claim && taken.get(claim);
      if (other)
        throw new Failure(`${file}:${line} ${name}: ${other.file}:${other.line} has the ${claim} too.`);
      if (claim) taken.set(claim, operation);
    }
  }
}

/** The operations in a folder and those below it, which may use one another's fragments. It throws at a mistake that needs no schema to see. */
export async function readNamedOperations(folder: string): Promise<NamedOperation[]> {
  const { documents } = await readOperations(filesIn(folder));
  const everywhere = fragmentsIn(documents);
  const operations = documents.flatMap((document) =>
    document.definitions
      .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
      .map((node) => {
        const place = { file: document.file, line: (node.name ?? node).loc?.startToken.line ?? 1 };
        try {
          return { ...place, ...describe(node, withFragments(node, [fragmentsIn([document]), everywhere])) };
        } catch (error) {
          throw new Failure(
            `${place.file}:${place.line} ${node.name?.value ?? 'An operation'}: ${reasonOf(error)}.`,
          );
        }
      }),
  );
  requireDistinct(operations);
  return operations;
}

/** Why an operation does not fit a graph's API. Empty if it does. */
export function misfitsOf(
  { document, definition: { operation } }: NamedOperation,
  schema: GraphQLSchema,
): string[] {
  if (!schema.getRootType(operation)) return [`The graph has no ${operation}s.`];
  return [...new Set(validate(schema, document).map(({ message }) => message))];
}
