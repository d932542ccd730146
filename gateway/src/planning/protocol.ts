import type { Requirement } from '@orrery/runtime';
import type { Contract } from '@orrery/supergraph/contract';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { SupergraphFacts } from '../supergraph/facts.ts';
import type { Conditions } from './conditions.ts';
import type { Plan } from './plan-nodes.ts';

/* What the gateway and its planner process say to each other. All of it is plain data. */

/** What a query plan depends on beside the operation. */
export interface Choices {
  /** The operation's requirements that its caller does not meet. */
  readonly unmet: readonly Requirement[];
  /** For each label of a progressive `@override`, whether the field moves. */
  readonly labels: ReadonlyMap<string, boolean>;
  /** The variables that are decided before planning. */
  readonly switches: DataObject;
  /** Whether the client can take a response in parts. If not, `@defer` has no effect. */
  readonly takesParts: boolean;
}

export type Task =
  | { readonly kind: 'validate'; readonly query: string; readonly hasIntrospection: boolean }
  | {
      readonly kind: 'plan';
      readonly query: string;
      readonly name: string | undefined;
      readonly choices: Choices;
    };

export interface QueryPlan {
  /** Undefined if no subgraph is needed, as for introspection. */
  readonly plan: Plan;
  readonly conditions: Conditions;
}

/** A validation error, with its places in the operation's text. */
export interface Invalidity {
  readonly message: string;
  readonly positions: readonly number[] | undefined;
}

export type Outcome =
  | ({ readonly kind: 'done' } & QueryPlan)
  | { readonly kind: 'invalid'; readonly errors: readonly Invalidity[] }
  | { readonly kind: 'interrupted' | 'timeout' };

export interface PlannerTasks {
  load(given: { sdl: string; contract: Contract | undefined }): SupergraphFacts;
  work(job: { task: Task; deadlineMs: number }): Outcome;
}
