import { parse } from '@babel/parser';
import { print, type DocumentNode } from 'graphql';

export interface Embedded {
  readonly text: string;
  /** The line that it starts on. */
  readonly line: number;
  /** Whether it had `${…}`, which is left out. That is usually a fragment, which is found by its name. */
  readonly isPartial: boolean;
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

function embeddedAt(node: Node, parent: Node | undefined, source: string): Embedded | undefined {
  const line = node.loc?.start.line ?? 1;
  // GraphQL Code Generator writes a document's syntax tree as JSON.
  if (node.type === 'ObjectExpression' && source.startsWith('{"kind":"Document"', node.start)) {
    const document: DocumentNode = JSON.parse(source.slice(node.start, node.end));
    return { text: print(document).replaceAll('\n', ' '), line, isPartial: false };
  }
  if (!/^(String|Template)Literal$/.test(node.type ?? '') || !isMarked(node, parent, source))
    return undefined;
  const parts = node.quasis?.map(({ value }) => value.cooked ?? '') ?? [String(node.value)];
  return { text: parts.join(' '), line, isPartial: parts.length > 1 };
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
