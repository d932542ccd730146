import { Kind, print, visit, type ConstDirectiveNode, type DocumentNode } from 'graphql';

// Composition drops a subgraph's own directives, and with them all trace of its guards. So that a later check can
// tell when one goes, the supergraph ends with a list of them, as comments, which no gateway reads.

const heading = '# The guards that subgraphs enforce themselves, for "orrery check":';

/** The kit's, and what other servers' directives are usually called. Federation's own are in the supergraph already. */
const guardName =
  /^(signedIn|admin|owner|auth|authz|isAuthenticated|authori[sz]ed?|secured|guard|(auth|has|requires?)(Auth|Roles?|Permissions?))$/;

export interface GuardNote {
  readonly subgraph: string;
  /** A type or a field. */
  readonly coordinate: string;
  /** Such as `@owner(orAdmin: false)`. */
  readonly guard: string;
}

function spell({ name, arguments: given = [] }: ConstDirectiveNode): string {
  const args = given
    .map((argument) => print(argument).replaceAll('\n', ' '))
    .filter((argument) => argument !== 'orAdmin: true')
    .toSorted();
  return `@${name.value}${args.length > 0 ? `(${args.join(', ')})` : ''}`;
}

export function guardsIn(subgraph: string, { definitions }: DocumentNode): GuardNote[] {
  const on = (coordinate: string, directives: readonly ConstDirectiveNode[] = []): GuardNote[] =>
    directives
      .filter(({ name }) => guardName.test(name.value))
      .map((node) => ({ subgraph, coordinate, guard: spell(node) }));
  return definitions.flatMap((type) =>
    type.kind === Kind.OBJECT_TYPE_DEFINITION || type.kind === Kind.OBJECT_TYPE_EXTENSION
      ? [
          ...on(type.name.value, type.directives),
          ...(type.fields ?? []).flatMap(({ name, directives }) =>
            on(`${type.name.value}.${name.value}`, directives),
          ),
        ]
      : [],
  );
}

/** Empty for a graph that declares no such guard, whose supergraph is then exactly Apollo's. */
export function printGuardNotes(documents: ReadonlyMap<string, DocumentNode>): string {
  let isDeclared = false;
  for (const document of documents.values())
    visit(document, { DirectiveDefinition: ({ name }) => void (isDeclared ||= guardName.test(name.value)) });
  if (!isDeclared) return '';
  const lines = [...documents]
    .flatMap(([name, document]) => guardsIn(name, document))
    .map(({ subgraph, coordinate, guard }) => `# ${coordinate} in ${JSON.stringify(subgraph)}: ${guard}`);
  return `\n${[heading, ...lines.toSorted()].join('\n')}\n`;
}

/** Undefined for a supergraph that has no such list. */
export function readGuardNotes(supergraph: string): GuardNote[] | undefined {
  const start = supergraph.lastIndexOf(`\n${heading}\n`);
  if (start < 0) return undefined;
  return Array.from(
    supergraph.slice(start).matchAll(/^# ([\w.]+) in ("(?:[^"\\]|\\.)*"): (@.*)$/gm),
    ([, coordinate = '', subgraph = '""', guard = '']) => ({
      coordinate,
      subgraph: JSON.parse(subgraph),
      guard,
    }),
  );
}
