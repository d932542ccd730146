import type { FoundChange, SchemaChange, Use } from './changes.ts';

/** What gateways have reported within a window. */
export interface Evidence {
  /** Whether so much was recorded that what is not in it counts as unused. */
  readonly isEnough: boolean;
  /** How much that was, as a sentence. */
  readonly summary: string;
  readonly uses: readonly (Use & { readonly coordinate: string })[];
}

export type FindEvidence = (coordinates: string[]) => Promise<Evidence>;

export function passes({ verdict }: SchemaChange): boolean {
  return verdict === 'accepted' || verdict === 'unused';
}

/** Each operation once, however many of the coordinates it has. Undefined for none. */
function busiest(uses: Evidence['uses']): Use[] | undefined {
  const sorted = uses.map(({ coordinate: _coordinate, ...use }) => use).toSorted((a, b) => b.count - a.count);
  const alike = Map.groupBy(sorted, (use) => JSON.stringify([use.client, use.clientVersion, use.operation]));
  return uses.length > 0 ? [...alike.values()].flatMap((each) => each.slice(0, 1)) : undefined;
}

/** Gives each breaking change its verdict. With no evidence, only one that is accepted has any. */
export async function judge(
  breaking: readonly FoundChange[],
  isAccepted: (coordinate: string) => boolean,
  findEvidence: FindEvidence | undefined,
): Promise<{ judged: SchemaChange[]; notes: string[] }> {
  const affected = ({ affects, coordinate }: FoundChange): readonly string[] => affects ?? [coordinate];
  const evidence =
    breaking.length > 0 ? await findEvidence?.([...new Set(breaking.flatMap(affected))]) : undefined;
  const uses = Map.groupBy(evidence?.uses ?? [], ({ coordinate }) => coordinate);

  const judged = breaking.map((change): SchemaChange => {
    const { coordinate, message } = change;
    const usedBy = busiest(affected(change).flatMap((each) => uses.get(each) ?? []));
    const known = { coordinate, message, ...(usedBy && { usedBy }) };
    // A root that goes has no coordinate of its own.
    if (isAccepted(coordinate) || (coordinate === 'schema' && affected(change).every(isAccepted)))
      return { ...known, verdict: 'accepted' };
    if (!evidence) return known;
    if (usedBy) return { ...known, verdict: 'used' };
    return { ...known, verdict: evidence.isEnough ? 'unused' : 'unknown' };
  });
  return { judged, notes: evidence ? [evidence.summary] : [] };
}
