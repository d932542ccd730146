import { hash } from 'node:crypto';
import { documentBytes, timeSlicer, type Caller, type Requirement } from '@orrery/runtime';
import type { Breach } from '@orrery/supergraph/limits';
import { LRUCache } from 'lru-cache';
import type { GatewaySettings } from '../config/settings.ts';
import { splitIntoParts } from '../planning/deferred-parts.ts';
import { inlineFragments } from '../planning/inline-fragments.ts';
import type { Admitted, PlannedOperation } from '../planning/operation.ts';
import { planBytes } from '../planning/plan-bytes.ts';
import type { Asker } from '../planning/planner-queue.ts';
import type { Choices } from '../planning/protocol.ts';
import { superseded, type GraphPlanner } from '../planning/remote-planner.ts';
import { switchesIn } from '../planning/switches.ts';
import type { ValidOperation } from '../planning/valid-operation.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';
import { requirementsIn, rightsOf } from './access.ts';
import { checkOperation } from './check-document.ts';
import { coalescePlanning } from './coalesce-planning.ts';
import type { Decisions } from './hook-decisions.ts';
import { shareOf } from './override-labels.ts';
import type { LimitReporter } from './report-limits.ts';

/** A valid operation, with what its plans can differ by. */
export interface KnownOperation extends ValidOperation {
  readonly key: string;
  readonly query: string;
  readonly name: string | undefined;
  readonly requirements: readonly Requirement[];
  readonly switches: readonly string[];
  readonly hasDefers: boolean;
  /** The limits that its text is past, if they are only measured. */
  readonly breaches: ReadonlyMap<string, Breach>;
}

/** What picks one of an operation's plans. It holds nothing of one supergraph, so the next can plan the same. */
export interface PlanVariant extends Decisions, Pick<Choices, 'switches' | 'takesParts'> {
  readonly caller: Caller;
  readonly percentile: number;
}

export interface Usage extends Pick<KnownOperation, 'query' | 'name'> {
  readonly planVariant: PlanVariant;
  uses: number;
}

export interface PlanCache {
  /** Parses and validates a text that it does not know. */
  operationOf(
    query: string,
    name: string | undefined,
    asker: Asker,
  ): KnownOperation | Promise<KnownOperation>;
  planOf(
    known: KnownOperation,
    planVariant: PlanVariant,
    asker: Asker,
  ): Promise<Pick<Admitted, 'operation' | 'variant' | 'refusalAt'>>;
  mostUsed(): Usage[];
  /** Plans what another supergraph's cache has served, whenever no client needs the planner. */
  warm(usages: readonly Usage[]): Promise<void>;
  size(): { plans: number; bytes: number };
}

interface CachedPlan extends Usage {
  readonly operation: PlannedOperation;
}

/** An operation and its plans share a document, so they are kept and dropped together. */
interface Entry {
  readonly known: KnownOperation;
  readonly plans: ReadonlyMap<string, CachedPlan>;
  readonly bytes: number;
}

export interface PlanCacheOptions {
  readonly settings: GatewaySettings;
  readonly reporter: LimitReporter;
  readonly timePlanning: (labels: Record<string, string>, seconds: number) => void;
}

const mostWarmed = 1000;

export function createPlanCache(
  supergraph: LoadedSupergraph,
  planner: GraphPlanner,
  { settings, reporter, timePlanning }: PlanCacheOptions,
): PlanCache {
  const maxSize = settings.ORRERY_PLAN_CACHE_BYTES;
  const entries = new LRUCache<string, Entry>({
    maxSize,
    sizeCalculation: ({ bytes }) => Math.min(bytes, maxSize),
  });
  const [checking, planning] = [
    coalescePlanning<KnownOperation>(planner),
    coalescePlanning<CachedPlan>(planner),
  ];
  const shares = supergraph.overrideLabels.map((label) => ({
    label,
    share: shareOf(label, settings.ORRERY_OVERRIDE_LABELS),
  }));
  const bare = (known: KnownOperation): Entry => ({
    known,
    plans: new Map(),
    bytes: documentBytes(known.document),
  });

  function operationOf(
    query: string,
    name: string | undefined,
    asker: Asker,
  ): ReturnType<PlanCache['operationOf']> {
    const key = hash('sha256', `${name?.length}:${name}${query}`, 'base64');
    return (
      entries.get(key)?.known ??
      checking(key, asker, async (ask) => {
        const breaches = new Map<string, Breach>();
        const hasIntrospection = settings.ORRERY_INTROSPECTION;
        const valid = await checkOperation(query, name, {
          schema: supergraph.apiSchema,
          limits: reporter.limits(breaches),
          hasIntrospection,
          validateApart: (document) =>
            ask({ kind: 'validate', query, hasIntrospection }, documentBytes(document)),
        });
        const requirements = requirementsIn(supergraph, valid.document);
        const known = { ...valid, key, query, name, requirements, breaches, ...switchesIn(valid) };
        entries.set(key, bare(known));
        return known;
      })
    );
  }

  function keep(known: KnownOperation, variant: string, plan: CachedPlan): void {
    const bytes = planBytes(plan.operation);
    const present = entries.get(known.key);
    // One operation's variants must not push out all the others.
    const entry = present && present.bytes + bytes <= maxSize / 4 ? present : bare(known);
    entries.set(known.key, {
      ...entry,
      plans: new Map(entry.plans).set(variant, plan),
      bytes: entry.bytes + bytes,
    });
  }

  async function planOf(
    known: KnownOperation,
    planVariant: PlanVariant,
    asker: Asker,
    uses = 1,
  ): ReturnType<PlanCache['planOf']> {
    const { percentile, labels, switches, takesParts } = planVariant;
    const {
      key: rights,
      unmet,
      refusalAt,
    } = rightsOf(planVariant, known.requirements, supergraph.accessRules);
    const moves = shares.map(({ label, share }) => [label, labels.get(label) ?? percentile < share] as const);
    const variant = `${rights} ${moves.join()} ${takesParts} ${Object.values(switches).join()}`;
    const cached =
      entries.peek(known.key)?.plans.get(variant) ??
      (await planning(`${known.key} ${variant}`, asker, async (ask) => {
        const { query, name, document, definition, fragments } = known;
        const choices = { unmet, labels: new Map(moves), switches, takesParts };
        const [start, pause] = [performance.now(), timeSlicer()];
        const { plan, conditions } = await ask(
          { kind: 'plan', query, name, choices },
          documentBytes(document),
        ).finally(() => timePlanning({}, (performance.now() - start) / 1000));
        // Receiving a plan of thousands of calls, keeping it and compiling it each take tens of milliseconds.
        await pause();
        const response = splitIntoParts(definition, inlineFragments(known, choices));
        const operation = { document, definition, fragments, plan, conditions, response };
        const made = { operation, query, name, planVariant, uses: 0 };
        keep(known, variant, made);
        await pause();
        return made;
      }));
    cached.uses += uses;
    return { operation: cached.operation, variant, refusalAt };
  }

  async function warm(usages: readonly Usage[]): Promise<void> {
    const pause = timeSlicer();
    for (const { query, name, planVariant, uses } of usages) {
      try {
        // Halved, so that what clients have stopped asking fades.
        await planOf(await operationOf(query, name, undefined), planVariant, undefined, uses / 2);
      } catch (error) {
        // Otherwise it no longer fits the schema, as its clients will be told.
        if (error === superseded) return;
      }
      await pause();
    }
  }

  const allPlans = (): CachedPlan[] => [...entries.values()].flatMap(({ plans }) => [...plans.values()]);
  return {
    operationOf,
    planOf,
    warm,
    mostUsed: () =>
      allPlans()
        .toSorted((a, b) => b.uses - a.uses)
        .slice(0, mostWarmed)
        .map(({ query, name, planVariant, uses }) => ({ query, name, planVariant, uses })),
    size: () => ({ plans: allPlans().length, bytes: entries.calculatedSize }),
  };
}
