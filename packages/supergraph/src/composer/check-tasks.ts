import { apiSchemaOf } from '../api-schema.ts';
import { acceptance } from '../check/accepting.ts';
import { apiChanges } from '../check/api-changes.ts';
import { apiOf, type Baseline } from '../check/baseline.ts';
import type { FoundChange } from '../check/changes.ts';
import { contractChanges, distinct } from '../check/contract-changes.ts';
import * as federation from '../check/federation-changes.ts';
import { replay } from '../check/replay.ts';
import * as served from '../check/served.ts';
import { sideOf } from '../check/sides.ts';
import type { Contract } from '../contract/contract.ts';
import type { InUse } from '../in-use.ts';

export { invalidContracts } from '../check/contract-changes.ts';
export { invalidDocuments } from '../check/invalid-documents.ts';

interface Comparison {
  readonly baseline: Baseline;
  readonly supergraph: string;
  readonly accept: readonly string[];
  readonly contracts: readonly (Contract | undefined)[];
  readonly inUse: InUse;
}

interface Changes {
  readonly ofApi: FoundChange[];
  /** Those too, with the operations in use that each breaks. */
  readonly all: readonly FoundChange[];
  /** Of the coordinates that the changes name, those that are accepted. */
  readonly accepted: ReadonlySet<string>;
  readonly notes: readonly string[];
}

export async function findChanges({
  baseline,
  supergraph,
  accept,
  contracts,
  inUse,
}: Comparison): Promise<Changes> {
  const [before, after] = [apiOf(baseline), apiSchemaOf(supergraph)];
  const ofApi = await apiChanges(before, after);
  const { changes: ofFederation, notes } = federation.federationChanges(baseline, supergraph);
  let all = [...ofApi, ...ofFederation];
  const inContracts: string[] = [];
  const hasMore = contracts.some(Boolean) || inUse.operations.length > 0;
  if (hasMore && baseline.supergraph === undefined)
    notes.push('Against such a baseline, contracts are not compared and no operation is replayed.');
  else if (hasMore && baseline.supergraph) {
    const sides = { before: sideOf(baseline.supergraph), after: sideOf(supergraph) };
    for (const contract of distinct(contracts)) {
      const found = await contractChanges(contract, sides, ofApi, accept);
      all = all.concat(found.changes);
      inContracts.push(...found.accepted);
    }
    all = replay(inUse, sides, all);
  }
  const named = all.flatMap(({ coordinate, affects = [] }) => [coordinate, ...affects]);
  return {
    ofApi,
    all,
    notes,
    accepted: new Set([...named.filter(acceptance(accept, before, after)), ...inContracts]),
  };
}

export const isSameSchema = (given: Parameters<typeof served.isSameSchema>): boolean =>
  served.isSameSchema(...given);

export const notServed = (given: Parameters<typeof served.notServed>): string[] => served.notServed(...given);

export const resolvedByOthers = (given: Parameters<typeof federation.resolvedByOthers>): string[] =>
  federation.resolvedByOthers(...given);
