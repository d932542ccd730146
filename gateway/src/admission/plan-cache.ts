import { hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { weightOf, type Caller, type Requirement } from '@orrery/runtime';
import { LRUCache } from 'lru-cache';
import type { GatewaySettings } from '../config/settings.ts';
import type { Admitted, Choices, PlannedOperation, ValidOperation } from '../planning/operation.ts';
import type { Planner } from '../planning/planner.ts';
import { switchesIn } from '../planning/switches.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { requirementsIn, rightsOf } from './access.ts';
import { checkOperation } from './check-document.ts';
import type { Decisions } from './decisions.ts';
import { shareOf } from './override-labels.ts';

/** A valid operation, with what its plans can differ by. */
export interface KnownOperation extends ValidOperation {
  readonly key: string;
  readonly query: string;
  readonly name: string | undefined;
  readonly requirements: readonly Requirement[];
  readonly switches: readonly string[];
  readonly hasDefers: boolean;
}

/** What picks one of an operation's plans. It holds nothing of one supergraph, so the next can plan the same. */
export interface Circumstances extends Decisions, Pick<Choices, 'switches' | 'takesParts'> {
  readonly caller: Caller;
  readonly percentile: number;
}

export interface Usage {
  readonly known: Pick<KnownOperation, 'query' | 'name'>;
  readonly circumstances: Circumstances;
  uses: number;
}

export interface PlanCache {
  /** Parses and validates a text that it does not know. */
  operationOf(query: string, name: string | undefined): KnownOperation;
  planOf(
    known: KnownOperation,
    circumstances: Circumstances,
  ): Pick<Admitted, 'operation' | 'variant' | 'refusalAt'>;
  mostUsed(): Usage[];
  /** Plans what another supergraph's cache has served, as far as the time allows, and gives how many that was. */
  warm(usages: readonly Usage[]): Promise<number>;
}

const limits = { max: 2000, maxSize: 20 * 1024 * 1024 };
const warming = { operations: 200, ms: 1000 };

export function createPlanCache(
  supergraph: LoadedSupergraph,
  planner: Planner,
  settings: GatewaySettings,
): PlanCache {
  const operations = new LRUCache<string, KnownOperation>(limits);
  const plans = new LRUCache<string, Usage & { readonly operation: PlannedOperation }>(limits);
  const shares = supergraph.overrideLabels.map((label) => ({
    label,
    share: shareOf(label, settings.ORRERY_OVERRIDE_LABELS),
  }));

  function operationOf(query: string, name: string | undefined): KnownOperation {
    const key = hash('sha256', `${name?.length}:${name}${query}`, 'base64');
    const cached = operations.get(key);
    if (cached) return cached;
    const valid = checkOperation(query, name, supergraph.apiSchema, settings);
    const requirements = requirementsIn(supergraph, valid.document);
    const known = {
      ...valid,
      key,
      query,
      name,
      requirements,
      ...switchesIn(valid.document),
    };
    operations.set(key, known, { size: weightOf(valid.document) });
    return known;
  }

  function planOf(
    known: KnownOperation,
    circumstances: Circumstances,
    uses = 1,
  ): ReturnType<PlanCache['planOf']> {
    const { percentile, labels, switches, takesParts } = circumstances;
    const { key: rights, refusalAt } = rightsOf(circumstances, known.requirements, supergraph.accessRules);
    const moves = shares.map(({ label, share }) => [label, labels.get(label) ?? percentile < share] as const);
    const variant = `${rights} ${moves.join()} ${takesParts} ${Object.values(switches).join()}`;
    const key = `${known.key} ${variant}`;
    let entry = plans.get(key);
    if (!entry) {
      const operation = planner.plan(known, {
        refusalAt,
        labels: new Map(moves),
        switches,
        takesParts,
      });
      entry = { operation, known, circumstances, uses: 0 };
      plans.set(key, entry, { size: weightOf(known.document) });
    }
    entry.uses += uses;
    return { operation: entry.operation, variant, refusalAt };
  }

  async function warm(usages: readonly Usage[]): Promise<number> {
    const deadline = performance.now() + warming.ms;
    for (const { known, circumstances, uses } of usages) {
      if (performance.now() > deadline) break;
      try {
        // Halved, so that what clients have stopped asking fades.
        planOf(operationOf(known.query, known.name), circumstances, uses / 2);
      } catch {
        // It no longer fits the schema, as its clients will be told.
      }
      // Planning blocks, and the supergraph before this one is still serving.
      await nextTurn();
    }
    return plans.size;
  }

  const mostUsed = (): Usage[] =>
    [...plans.values()].toSorted((a, b) => b.uses - a.uses).slice(0, warming.operations);

  return { operationOf, planOf, mostUsed, warm };
}
