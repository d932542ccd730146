import { parse } from '@babel/parser';
import { print, type DocumentNode } from 'graphql';

export interface Embedded {
  readonly text: string;
  /** The line that it starts on. */
  readonly line: number;
  /** Whether it had `${…}`, which is left out. That is usually a fragment, which is found by its name. */
  readonly isPartial: boolean;
  /** Whether one of those stood inside an operation or a fragment, which is then not all there. */
  readonly hasHole?: boolean;
}

/** The parts of Babel's nodes that are read here. */
interface Node {
  readonly type?: string;
  readonly start?: number;
  readonly end?: number;
  readonly loc?: { readonly start: { readonly line: number } };
  readonly name?: string;
  readonly value?: unknown;
  readonly tag?: Node;
  readonly callee?: Node;
  readonly property?: Node;
  readonly arguments?: readonly Node[];
  readonly key?: Node;
  readonly properties?: readonly Node[];
  readonly elements?: readonly Node[];
  readonly quasis?: readonly (Node & { readonly value: { readonly cooked: string | null } })[];
}

const readers = /^(gql|graphql|gqlTag|TypedDocumentString)$/;

function isMarked(node: Node, parent: Node | undefined, source: string): boolean {
  const reader = parent?.tag ?? (parent?.arguments?.[0] === node ? parent.callee : undefined);
  const start = node.start ?? 0;
  return (
    readers.test((reader?.property ?? reader)?.name ?? '') ||
    /\/\*+\s*graphql\s*\*\/\s*$/i.test(source.slice(Math.max(start - 40, 0), start)) ||
    /^`\s*#\s*(graphql|gql)\b/i.test(source.slice(start, start + 40))
  );
}

/** The value of an expression that is made of literals alone. Any other part is undefined. */
function literalOf({ properties, elements, value }: Node): unknown {
  if (!properties) return elements?.map(literalOf) ?? value;
  return Object.fromEntries(
    properties.map(({ key, value: inner }) => [key?.name ?? key?.value, literalOf(Object(inner))]),
  );
}

function isDocument({ type, properties: [first] = [] }: Node): boolean {
  return (
    type === 'ObjectExpression' &&
    (first?.key?.name ?? first?.key?.value) === 'kind' &&
    literalOf(Object(first?.value)) === 'Document'
  );
}

function embeddedAt(node: Node, parent: Node | undefined, source: string): Embedded | undefined {
  const line = node.loc?.start.line ?? 1;
  // GraphQL Code Generator writes a document's syntax tree. It may spread in the definitions of fragments.
  if (isDocument(node)) {
    const document: DocumentNode = Object(literalOf(node));
    const definitions = [document.definitions].flat().filter(Boolean);
    return { text: print({ ...document, definitions }).replaceAll('\n', ' '), line, isPartial: true };
  }
  if (!/^(String|Template)Literal$/.test(node.type ?? '') || !isMarked(node, parent, source))
    return undefined;
  const parts = node.quasis?.map(({ value }) => value.cooked ?? '') ?? [String(node.value)];
  const isOpen = (text: string): boolean => text.split(/[{(]/).length > text.split(/[})]/).length;
  const hasHole = parts.some((_, index) => isOpen(parts.slice(0, index).join('')));
  return { text: parts.join(' '), line, isPartial: parts.length > 1, hasHole };
}

/** The GraphQL in a TypeScript or JavaScript file: under `gql` or `graphql`, after a GraphQL comment, or generated. */
export function embeddedGraphql(source: string, file: string): Embedded[] {
  const plugins = /\.[cm]?ts$/i.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
  const { program } = parse(source, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    plugins: [...plugins, 'decorators-legacy'],
  });
  const found: Embedded[] = [];
  const pending: [unknown, Node | undefined][] = [[program, undefined]];
  for (const [value, parent] of pending) {
    if (typeof value !== 'object' || value === null) continue;
    const node: Node = value;
    const embedded = embeddedAt(node, parent, source);
    if (embedded) found.push(embedded);
    else
      for (const child of Object.values(value)) pending.push([child, Array.isArray(value) ? parent : node]);
  }
  return found.toSorted((a, b) => a.line - b.line);
}
