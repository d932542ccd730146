import {
  directiveUses,
  guardNames,
  isEnforceable,
  type DirectiveUse,
} from '@orrery/runtime/implied-directives';
import { DirectiveLocation, print, visit, type ConstDirectiveNode, type DocumentNode } from 'graphql';

// Composition drops a subgraph's own directives, and with them all trace of its guards. So that a later check can
// tell when one goes, the supergraph ends with a list of them, as comments, which no gateway reads.

const heading = '# The guards that subgraphs enforce themselves, for "orrery check":';

/** The kit's, and what other servers' directives are usually called. Federation's own are in the supergraph already. */
const guardName =
  /^(signedIn|admin|owner|auth|authz|isAuthenticated|authori[sz]ed?|secured|guard|(auth|has|requires?)(Auth|Roles?|Permissions?))$/;

export interface GuardNote {
  readonly subgraph: string;
  /** A type, a field or an argument. */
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

/** Where another server's guard takes effect is not known, beyond an object type and its fields. */
function isGuard(use: DirectiveUse): boolean {
  const { node, within, location } = use;
  if (guardNames.includes(node.name.value)) return isEnforceable(use);
  const isOnOutput =
    within === DirectiveLocation.OBJECT && location !== DirectiveLocation.ARGUMENT_DEFINITION;
  return isOnOutput && guardName.test(node.name.value);
}

export function guardsIn(subgraph: string, document: DocumentNode): GuardNote[] {
  return directiveUses(document)
    .filter(isGuard)
    .map(({ coordinate, node }) => ({ subgraph, coordinate, guard: spell(node) }));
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
