import type { Use } from '../in-use.ts';
import type { FoundChange, SchemaChange } from './changes.ts';

/** What gateways have reported within a window. */
export interface Evidence {
  /** Whether so much was recorded that what is not in it counts as unused. */
  readonly isEnough: boolean;
  /** How much that was, as a sentence. */
  readonly summary: string;
  readonly uses: readonly (Use & { readonly coordinate: string })[];
}

/** Which uses count. */
export interface EvidenceScope {
  /** Only those through gateways with this contract. */
  readonly contract?: string | undefined;
  /** Only those whose operation was not recorded, and so could not be replayed. */
  readonly unrecorded?: boolean | undefined;
}

export type FindEvidence = (coordinates: string[], scope: EvidenceScope) => Promise<Evidence>;

export function passes({ verdict }: SchemaChange): boolean {
  return verdict === 'accepted' || verdict === 'unused';
}

/** Each operation once, however many of the coordinates it has. Undefined for none. */
function busiest(uses: readonly (Use & { readonly coordinate?: string })[]): Use[] | undefined {
  const sorted = uses.map(({ coordinate: _coordinate, ...use }) => use).toSorted((a, b) => b.count - a.count);
  const alike = Map.groupBy(sorted, (use) => JSON.stringify([use.client, use.clientVersion, use.operation]));
  return uses.length > 0 ? [...alike.values()].flatMap((each) => each.slice(0, 1)).slice(0, 20) : undefined;
}

interface Judging {
  readonly isAccepted: (coordinate: string) => boolean;
  readonly findEvidence: FindEvidence | undefined;
  /** Whether the registry's recorded operations have been replayed. */
  readonly isReplayed: boolean;
}

/** Gives each breaking change its verdict. With no evidence, only one that is accepted or breaks a known operation has any. */
export async function judge(
  breaking: readonly FoundChange[],
  { isAccepted, findEvidence, isReplayed }: Judging,
): Promise<{ judged: SchemaChange[]; notes: string[] }> {
  const affected = ({ affects, coordinate }: FoundChange): readonly string[] => affects ?? [coordinate];
  const scopeOf = ({ contract, kind }: FoundChange): string =>
    JSON.stringify(isReplayed ? { contract, unrecorded: kind === 'required argument' || undefined } : {});
  const byScope = new Map<string, Map<string, Evidence['uses']>>();
  let evidence: Evidence | undefined;
  for (const [scope, changes] of Map.groupBy(breaking, scopeOf)) {
    evidence = await findEvidence?.([...new Set(changes.flatMap(affected))], JSON.parse(scope));
    byScope.set(
      scope,
      Map.groupBy(evidence?.uses ?? [], ({ coordinate }) => coordinate),
    );
  }

  const judged = breaking.map((change): SchemaChange => {
    const { coordinate, message } = change;
    const uses = byScope.get(scopeOf(change));
    const usedBy = busiest([
      ...affected(change).flatMap((each) => uses?.get(each) ?? []),
      ...(change.usedBy ?? []),
    ]);
    const known = { coordinate, message, ...(usedBy && { usedBy }) };
    // A root that goes has no coordinate of its own.
    if (
      isAccepted(coordinate) ||
      (coordinate === 'schema' && change.affects?.length && change.affects.every(isAccepted))
    )
      return { ...known, verdict: 'accepted' };
    if (usedBy) return { ...known, verdict: 'used' };
    return evidence ? { ...known, verdict: evidence.isEnough ? 'unused' : 'unknown' } : known;
  });
  return { judged, notes: evidence ? [evidence.summary] : [] };
}
