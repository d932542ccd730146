import { readGuardNotes } from '@orrery/supergraph/guard-notes';
import type { NamedOperation } from '@orrery/supergraph/operations';
import { Kind } from 'graphql';
import type { Graph } from '../operate/graph.ts';
import { perGraph } from './catalogue.ts';

/** The fields that the kit's guards, or Federation's directives, refuse to anybody with no token. */
const guardedFields = perGraph(({ supergraph: { sdl, accessRules } }): ReadonlySet<string> => {
  const ofKit = readGuardNotes(sdl)?.filter(({ guard }) => /^@(signedIn|admin|owner)\b/.test(guard)) ?? [];
  const ofFederation = accessRules
    .entries()
    .filter(([, all]) => all.some(({ directive }) => directive !== 'policy'))
    .map(([coordinate]) => coordinate);
  return new Set([...ofKit.map(({ coordinate }) => coordinate), ...ofFederation]);
});

/** Whether an operation always runs a guarded root field. One that does not may still need a token. */
export function needsToken(graph: Graph, { definition }: NamedOperation): boolean {
  const root = graph.supergraph.apiSchema.getRootType(definition.operation);
  return definition.selectionSet.selections.some(
    (node) =>
      node.kind === Kind.FIELD &&
      !node.directives?.length &&
      guardedFields(graph).has(`${root?.name}.${node.name.value}`),
  );
}
