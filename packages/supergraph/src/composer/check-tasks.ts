import { apiSchemaOf } from '../api-schema.ts';
import { acceptance } from '../check/accepting.ts';
import { apiChanges } from '../check/api-changes.ts';
import { apiOf, type Baseline } from '../check/baseline.ts';
import type { FoundChange } from '../check/changes.ts';
import * as federation from '../check/federation-changes.ts';
import * as served from '../check/served.ts';

interface Comparison {
  readonly baseline: Baseline;
  readonly supergraph: string;
  readonly accept: readonly string[];
}

interface Changes {
  readonly ofApi: FoundChange[];
  readonly ofFederation: readonly FoundChange[];
  /** Of the coordinates that the changes name, those that are accepted. */
  readonly accepted: ReadonlySet<string>;
  readonly notes: readonly string[];
}

export async function findChanges({ baseline, supergraph, accept }: Comparison): Promise<Changes> {
  const [before, after] = [apiOf(baseline), apiSchemaOf(supergraph)];
  const ofApi = await apiChanges(before, after);
  const { changes: ofFederation, notes } = federation.federationChanges(baseline, supergraph);
  const named = [...ofApi, ...ofFederation].flatMap(({ coordinate, affects = [] }) => [
    coordinate,
    ...affects,
  ]);
  return { ofApi, ofFederation, notes, accepted: new Set(named.filter(acceptance(accept, before, after))) };
}

export const isSameSchema = (given: Parameters<typeof served.isSameSchema>): boolean =>
  served.isSameSchema(...given);

export const notServed = (given: Parameters<typeof served.notServed>): string[] => served.notServed(...given);

export const resolvedByOthers = (given: Parameters<typeof federation.resolvedByOthers>): string[] =>
  federation.resolvedByOthers(...given);
