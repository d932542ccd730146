import { concatAST, Kind, parse, type DocumentNode } from 'graphql';

export function oneOfTypes({ definitions }: DocumentNode): string[] {
  return definitions.flatMap((node) =>
    (node.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION || node.kind === Kind.INPUT_OBJECT_TYPE_EXTENSION) &&
    node.directives?.some(({ name }) => name.value === 'oneOf')
      ? node.name.value
      : [],
  );
}

/** Apollo's libraries do not know GraphQL's own `@oneOf`, and refuse a schema that uses it without declaring it. */
export function declareOneOf(document: DocumentNode): DocumentNode {
  const isDeclared = document.definitions.some(
    (node) => node.kind === Kind.DIRECTIVE_DEFINITION && node.name.value === 'oneOf',
  );
  return isDeclared || oneOfTypes(document).length === 0
    ? document
    : concatAST([document, parse('directive @oneOf on INPUT_OBJECT', { noLocation: true })]);
}
