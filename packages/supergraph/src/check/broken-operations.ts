import {
  Kind,
  TypeInfo,
  validate,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type FragmentDefinitionNode,
  type GraphQLSchema,
} from 'graphql';
import { withFragments } from '../fragments.ts';
import type { SchemaChange } from './changes.ts';
import type { ClientDocument } from './read-operations.ts';

export interface BrokenOperation {
  readonly file: string;
  readonly line: number;
  readonly operation: string;
  readonly reasons: readonly string[];
}

interface Change {
  readonly before: GraphQLSchema;
  readonly after: GraphQLSchema;
  readonly breaking: readonly SchemaChange[];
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

export function fragmentsIn(documents: readonly ClientDocument[]): Map<string, FragmentDefinitionNode> {
  const fragments = documents
    .flatMap(({ definitions }) => definitions)
    .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((node) => [node.name.value, node]));
}

function reasonsFor(document: DocumentNode, { before, after, breaking }: Change): string[] {
  const known = new Set(validate(before, document).map(({ message }) => message));
  const invalid = validate(after, document).filter(({ message }) => !known.has(message));
  const fields = selectedFields(before, document);
  const causes = invalid.length > 0 ? invalid : breaking.filter(({ coordinate }) => fields.has(coordinate));
  return [...new Set(causes.map(({ message }) => message))];
}

/** An operation in a client's file, with the fragments that it uses. */
export interface ClientOperation extends Omit<BrokenOperation, 'reasons'> {
  readonly document: DocumentNode;
}

/** The operations in these documents, which may use one another's fragments. */
export function operationsIn(documents: readonly ClientDocument[]): ClientOperation[] {
  const everywhere = fragmentsIn(documents);
  return [...Map.groupBy(documents, ({ file }) => file)].flatMap(([file, ofFile]) => {
    const inFile = fragmentsIn(ofFile);
    return ofFile.flatMap((each) =>
      each.definitions
        .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
        .map((node) => ({
          file,
          // A manifest has each text on one line.
          line: each.line + (/\.json$/i.test(file) ? 0 : (node.loc?.startToken.line ?? 1) - 1),
          operation: node.name?.value ?? '(anonymous)',
          document: withFragments(node, [fragmentsIn([each]), inFile, everywhere]),
        })),
    );
  });
}

/** The operations that a change would break. */
export function brokenOperations(operations: readonly ClientOperation[], change: Change): BrokenOperation[] {
  return operations
    .map(({ document, ...place }) => ({ ...place, reasons: reasonsFor(document, change) }))
    .filter(({ reasons }) => reasons.length > 0);
}
