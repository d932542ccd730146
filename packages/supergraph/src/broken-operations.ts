import { existsSync, globSync, statSync } from 'node:fs';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import {
  GraphQLError,
  Kind,
  parse,
  separateOperations,
  Source,
  TypeInfo,
  validate,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import type { SchemaChange } from './compare.ts';

export interface BrokenOperation {
  readonly file: string;
  readonly line: number;
  readonly operation: string;
  readonly reasons: readonly string[];
}

function filesOf(pattern: string): string[] {
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  const files = isFile(pattern) ? [pattern] : globSync(pattern).filter(isFile);
  if (files.length === 0) throw new Failure(`No file matches ${pattern}.`);
  return files;
}

function readDocument(file: string): DocumentNode {
  try {
    return parse(new Source(readTextFile(file), file));
  } catch (error) {
    throw error instanceof GraphQLError
      ? new Failure(`${file}:${error.locations?.[0]?.line}: ${error.message}`)
      : error;
  }
}

/** The fields that an operation selects. One whose type has changed still validates, and still breaks its client. */
function selectedFields(schema: GraphQLSchema, document: DocumentNode): Set<string> {
  const types = new TypeInfo(schema);
  const fields = new Set<string>();
  visit(
    document,
    visitWithTypeInfo(types, {
      Field: ({ name }) => void fields.add(`${types.getParentType()?.name}.${name.value}`),
    }),
  );
  return fields;
}

/** The operations in these files that a change would break. They may use one another's fragments. */
export function brokenOperations(
  patterns: readonly string[],
  {
    before,
    after,
    breaking,
  }: { before: GraphQLSchema; after: GraphQLSchema; breaking: readonly SchemaChange[] },
): BrokenOperation[] {
  const documents = [...new Set(patterns.flatMap(filesOf))]
    .toSorted()
    .map((file) => ({ file, ...readDocument(file) }));
  const everyFragment = documents.flatMap(({ definitions }) =>
    definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION),
  );

  return documents.flatMap(({ file, definitions }) => {
    // A file's own fragment hides another file's of the same name.
    const named = [...everyFragment, ...definitions].filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
    const fragments = [...new Map(named.map((node) => [node.name.value, node])).values()];
    return definitions
      .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
      .flatMap((node) => {
        const [document] = Object.values(
          separateOperations({ kind: Kind.DOCUMENT, definitions: [node, ...fragments] }),
        );
        if (!document) return [];
        const known = new Set(validate(before, document).map(({ message }) => message));
        const invalid = validate(after, document).filter(({ message }) => !known.has(message));
        const fields = selectedFields(before, document);
        const causes =
          invalid.length > 0 ? invalid : breaking.filter(({ coordinate }) => fields.has(coordinate));
        const reasons = [...new Set(causes.map(({ message }) => message))];
        return reasons.length > 0
          ? [
              {
                file,
                line: node.loc?.startToken.line ?? 1,
                operation: node.name?.value ?? '(anonymous)',
                reasons,
              },
            ]
          : [];
      });
  });
}
