import type { Schema } from '@apollo/federation-internals';
import { buildSupergraph } from '../features.ts';
import { readGuardNotes } from '../guard-notes.ts';
import type { Baseline } from './baseline.ts';
import type { FoundChange } from './changes.ts';
import { factsOf, type Facts } from './federation-facts.ts';
import { indirectUses } from './indirect-uses.ts';

const schemaOf = (supergraph: string): Schema => buildSupergraph(supergraph, { validate: false }).schema;

/** Each of the kit's guards, with those that let in nobody whom it does not. */
const stricter: Record<string, RegExp> = {
  '@signedIn': /^@(admin|owner|authenticated|requiresScopes)/,
  '@authenticated': /^@(admin|owner|signedIn|requiresScopes)/,
  '@owner': /^@(admin|owner)/,
};

function guardChange(
  coordinate: string,
  { guards: before }: Facts,
  { guards: after }: Facts,
): FoundChange | [] {
  if (before.join() === after.join()) return [];
  const [was, is] = [before.join(' '), after.join(' ')];
  if (!is)
    return { severity: 'dangerous', coordinate, message: `Guard ${was} was removed from '${coordinate}'` };
  if (!was) return { severity: 'breaking', coordinate, message: `Guard ${is} was added to '${coordinate}'` };
  const locksNobodyOut = after.every((guard) =>
    before.some((old) => old === guard || guard.startsWith(`${old} (in `) || stricter[guard]?.test(old)),
  );
  const message = `Guard of '${coordinate}' changed from ${was} to ${is}`;
  return { severity: locksNobodyOut ? 'dangerous' : 'breaking', coordinate, message };
}

/** A key or a shared field gains and loses subgraphs all the time, which moves nothing. */
function ownerChange(coordinate: string, before: Facts, after: Facts): FoundChange | [] {
  const lacks = (one: Facts, other: Facts): boolean =>
    other.owners.some((owner) => !one.owners.includes(owner));
  const hasMoved = (lacks(before, after) && lacks(after, before)) || before.label !== after.label;
  if (!hasMoved || !after.isResolved) return [];
  const name = ({ owners, label }: Facts): string => `${owners.join(' and ')}${label ? ` (${label})` : ''}`;
  return {
    severity: 'dangerous',
    coordinate,
    message: `Field '${coordinate}' changed owner from ${name(before)} to ${name(after)}`,
  };
}

/** Those of the fields that some subgraph other than this one resolves. */
export function resolvedByOthers(supergraph: string, subgraph: string, fields: readonly string[]): string[] {
  const facts = factsOf(schemaOf(supergraph), []);
  return fields.filter((field) => facts.get(field)?.owners.some((owner) => owner !== subgraph));
}

/** The changes of guards and owners, and a note if the baseline cannot show them. */
export function federationChanges(
  baseline: Baseline,
  supergraph: string,
): { changes: FoundChange[]; notes: string[] } {
  if (baseline.supergraph === undefined)
    return { changes: [], notes: ['The baseline is no supergraph, so guards and owners were not compared.'] };
  const [oldNotes, newNotes = []] = [baseline.guardNotes, readGuardNotes(supergraph)];
  const before = factsOf(schemaOf(baseline.supergraph), oldNotes ?? []);
  const schema = schemaOf(supergraph);
  const usersOf = indirectUses(schema);
  const changes = [...factsOf(schema, oldNotes ? newNotes : [])].flatMap(([coordinate, facts]) => {
    const old = before.get(coordinate);
    return old ? [guardChange(coordinate, old, facts), ownerChange(coordinate, old, facts)].flat() : [];
  });
  const isBlind = !oldNotes && newNotes.length > 0;
  return {
    changes: changes.map((change) => ({ ...change, affects: usersOf(change.coordinate) })),
    notes: isBlind
      ? ["The baseline does not list the subgraphs' own guards, so those were not compared."]
      : [],
  };
}
