import { buildSubgraph, type Subgraph } from '@apollo/federation-internals';
import { declareDirectives } from '@orrery/runtime/implied-directives';
import { BreakingChangeType, findBreakingChanges, parse } from 'graphql';
import { guardsIn } from '../guard-notes.ts';

const subgraphOf = (sdl: string): Subgraph => buildSubgraph('subgraph', '', declareDirectives(parse(sdl)));

/** Whether two texts differ at most in their layout and comments. */
export function isSameSchema(one: string, other: string): boolean {
  try {
    return subgraphOf(one).toString() === subgraphOf(other).toString();
  } catch {
    // Composition says what is wrong with it.
    return false;
  }
}

/** What the gateway or a client would rely on, beyond types: keys, which fields it resolves, and guards. */
function promisesOf(sdl: string, subgraph: Subgraph): Set<string> {
  const metadata = subgraph.metadata();
  const types = [...subgraph.schema.objectTypes(), ...subgraph.schema.interfaceTypes()];
  const keys = types.flatMap((type) =>
    type
      .appliedDirectivesOf(metadata.keyDirective())
      .map((key) => key.arguments())
      .filter(({ resolvable }) => resolvable !== false)
      .map(
        ({ fields }) =>
          `${type.name} has no key "${String(fields)
            .match(/\w+|[{}]/g)
            ?.join(' ')}".`,
      ),
  );
  const resolved = subgraph.schema
    .objectTypes()
    .flatMap((type) => type.fields())
    .filter((field) => !metadata.isFieldExternal(field) && !/^_(_|entities$|service$)/.test(field.name))
    .map(({ coordinate }) => `${coordinate} is missing.`);
  const guards = guardsIn('', parse(sdl)).map(({ coordinate, guard }) => `${coordinate} has no ${guard}.`);
  return new Set([...keys, ...resolved, ...guards]);
}

/** How what a subgraph serves falls short of a schema. It may serve more, as it does before a removal or after a rollback. */
export function notServed(wanted: string, served: string): string[] {
  const [proposal, running] = [subgraphOf(wanted), subgraphOf(served)];
  const kept = promisesOf(served, running);
  const broken = [...promisesOf(wanted, proposal)].filter((promise) => !kept.has(promise));
  const differences = findBreakingChanges(
    proposal.schema.toGraphQLJSSchema(),
    running.schema.toGraphQLJSSchema(),
  )
    // Each library declares Federation's own types and directives in its own way.
    .filter(
      ({ type, description }) =>
        !type.startsWith('DIRECTIVE') &&
        type !== BreakingChangeType.REQUIRED_DIRECTIVE_ARG_ADDED &&
        !/\b(_[A-Za-z]|federation__|link__)|^Standard scalar/.test(description),
    )
    .map(({ description }) =>
      description
        .replace(/ was removed\b/, ' is missing')
        .replace(/ changed type from (\S+) to (\S+)\.$/, ' is $2 there, not $1.'),
    );
  return [...new Set([...differences, ...broken])];
}
